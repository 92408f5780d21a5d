from accm_web.cab import panel
from accm_web.shifts.live import Scene, fragment


@fragment("cab", roles=("driver", "instructor"), timed=True)
def cab(scene: Scene) -> str:
    """A driver's own train; for a seat tied to none, the train named or else the first."""
    trains = scene.world.traffic.trains
    own = scene.place if scene.role == "driver" else ""
    number = own or scene.argument or next(iter(trains), "")
    context = panel.context(scene.plant, scene.world, number, scene.shift)
    context["controls"] = scene.role == "driver" and not scene.shift.closed
    context["others"] = [] if own else [other for other in trains if other != number]
    return scene.render("cab/panel.html", context)
