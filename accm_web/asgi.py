"""The web application, for any ASGI server.

Views run as WSGI on a small pool of threads: each keeps its database connection, and a long export
streams instead of being gathered in memory, neither of which Django's own ASGI handler allows.
"""

import gc
import os
import sys
from typing import Any

from a2wsgi import WSGIMiddleware
from django.core.wsgi import get_wsgi_application
from django.urls import reverse

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "accm_web.settings")
_views: Any = get_wsgi_application()
_site: Any = WSGIMiddleware(_views, workers=8)

from accm_web.shifts.stream import with_streams  # noqa: E402  (it needs the models loaded)

application = with_streams(_site)

reverse("health")  # loads every view now, rather than during the first request
gc.freeze()  # a full collection would otherwise stop all threads while it goes over the loaded code
# After each query a view waits this long for the thread that draws the screens. The default is 5 ms.
sys.setswitchinterval(0.0005)
