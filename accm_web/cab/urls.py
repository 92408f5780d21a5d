from django.urls import path

from accm_web.cab import views

app_name = "cab"
urlpatterns = [
    path("seats/<int:seat_id>/cab/<str:train>/", views.cab, name="cab"),
    path("seats/<int:seat_id>/cab/<str:train>/drive/", views.drive, name="drive"),
    path("seats/<int:seat_id>/cab/<str:train>/data/", views.train_data, name="data"),
]
