from django.template import Library

from accm_web.journal.sentences import headline

register = Library()
register.filter("headline", headline)
