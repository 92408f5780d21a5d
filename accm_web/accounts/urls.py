from django.contrib.auth.views import LogoutView
from django.urls import path

from accm_web.accounts import views

app_name = "accounts"
urlpatterns = [
    path("login/", views.SignIn.as_view(), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("password/", views.ChangePassword.as_view(), name="password"),
    path("people/", views.people, name="people"),
    path("people/new/", views.edit, name="new"),
    path("people/<int:user_id>/", views.edit, name="edit"),
]
