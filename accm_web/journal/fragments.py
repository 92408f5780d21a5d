from accm_web.journal.paging import Page
from accm_web.shifts.live import Scene, fragment


@fragment("journal", moving=False)
def newest_entries(scene: Scene) -> str:
    return scene.render("journal/page.html", {"page": Page.ending(scene.shift, scene.shift.size)})
