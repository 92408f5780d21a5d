"""Uploading plants and looking at them. Instructors, who also open shifts, may look."""

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accm_web.accounts.access import person, role_view
from accm_web.accounts.models import Role
from accm_web.desks.catalogue import worked_stations
from accm_web.plants import catalogue, routes
from accm_web.plants.models import Upload
from interlocking.facts import Text
from interlocking.plant import library
from interlocking.plant.schema import schema_text
from interlocking.reading import MAX_BYTES

MOST_PROBLEMS = 1000
ROUTES_A_PAGE = 50

reader_view = role_view(Role.ADMINISTRATOR, Role.INSTRUCTOR)


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("File"),
        help_text=format_lazy(
            _("A plant file (YAML) or a layout of the ts2 simulator (JSON or .ts2), up to {size} MB."),
            size=MAX_BYTES // 1_000_000,
        ),
        max_length=255,
    )


@reader_view
@require_safe
def plant_list(request: HttpRequest) -> HttpResponse:
    page = Paginator(catalogue.offered(), 30).get_page(request.GET.get("page"))
    return render(request, "plants/list.html", {"page": page})


@role_view(Role.ADMINISTRATOR)
@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: HttpRequest) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if not form.is_valid():
        return render(request, "plants/upload.html", {"form": form})
    file = form.cleaned_data["file"]
    try:
        kept, new = catalogue.add(file.read(MAX_BYTES + 1), file.name, person(request))
    except library.PlantError as error:
        found = {"problems": error.problems[:MOST_PROBLEMS], "count": len(error.problems), "name": file.name}
        return render(request, "plants/upload.html", {"form": form, **found})
    messages.success(request, _("The plant is ready to use.") if new else _("This plant was here already."))
    return redirect("plants:plant", kept.pk)


@reader_view
@require_safe
def detail(request: HttpRequest, key: str) -> HttpResponse:
    offered = catalogue.find(key)
    plant = library.from_source(offered.source)
    stations, query = worked_stations(plant), request.GET.get("q", "")[:200]
    station = request.GET.get("station", stations[0] if len(stations) == 1 else "")
    if station and station not in stations:
        raise Http404
    page = Paginator(routes.matching(plant, station, query), ROUTES_A_PAGE).get_page(request.GET.get("page"))
    notes = [Text(*note) for note in offered.upload.notes] if offered.upload else []
    context = {
        "offered": offered,
        "plant": plant,
        "notes": dict.fromkeys([*notes, *plant.remarks]),
        "stations": [plant.stations[each] for each in stations],
        "station": station,
        "query": query,
        "page": page,
        "rows": [routes.Row(plant, route) for route in page],
    }
    return render(request, "plants/plant.html", context)


@reader_view
@require_safe
def download(request: HttpRequest, key: str) -> HttpResponse:
    source = catalogue.find(key).source
    return _attachment(source, f"{library.from_source(source).id}.yaml", "application/yaml")


@reader_view
@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    return _attachment(schema_text(), "plant.schema.json", "application/schema+json")


@role_view(Role.ADMINISTRATOR)
@require_POST
def remove(request: HttpRequest, key: int) -> HttpResponse:
    kept = get_object_or_404(Upload, pk=key)
    kept.delete()
    messages.success(request, _("Removed: %(name)s.") % {"name": kept.plant_file.name})
    return redirect("plants:list")


def _attachment(text: str, name: str, content_type: str) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return HttpResponse(text, content_type=f"{content_type}; charset=utf-8", headers=headers)
