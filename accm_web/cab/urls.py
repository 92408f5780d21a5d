from django.urls import URLPattern

app_name = "cab"
urlpatterns: list[URLPattern] = []
