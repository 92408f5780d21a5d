from accm_web.shifts import control
from accm_web.shifts.live import Scene, fragment


@fragment("shift-clock", timed=True, moving=False)
def shift_clock(scene: Scene) -> str:
    shift = scene.shift
    return scene.fill(
        "shifts/clock.html",
        training=shift.training,
        time=int(shift.time),
        speed=shift.speed,
        may_pause=shift.running and control.may_pause(shift, scene.role),
    )


@fragment("shift-status", timed=True, moving=False)
def shift_status(scene: Scene) -> str:
    if scene.shift.running and not scene.moment.stalled:
        return ""
    return scene.render("shifts/status.html", {"may_resume": control.may_resume(scene.shift, scene.role)})
