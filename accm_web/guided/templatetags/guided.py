from django.template import Library

from procedures import typed

register = Library()
register.filter("aloud", typed.spelled)
