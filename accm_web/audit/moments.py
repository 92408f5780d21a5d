"""Times of day, with or without a date, as people type them."""

import re
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from django.utils import timezone

from procedures import typed

DATE = re.compile(
    r"(?:(?P<iso>\d{4}-\d\d-\d\d)|(?P<day>\d\d?)[/.-](?P<month>\d\d?)[/.-](?P<year>\d{4})"
    r"|(?P<short>\d\d?/\d\d?)(?:/(?P<yy>\d\d))?)(?:[ ,t]+|$)",
    re.ASCII,
)
SECONDS = re.compile(r"(\d\d?[.:]\d\d)[.:]([0-5]\d)", re.ASCII)
DAY = timedelta(days=1)


class Period(NamedTuple):
    """All that was meant: `8:05` is a whole minute, and a date a whole day."""

    start: datetime
    end: datetime

    def __str__(self) -> str:
        """As `read` takes it back."""
        seconds = (self.end - self.start).total_seconds()
        return self.start.strftime("%d/%m/%Y" + {1: " %H:%M:%S", 60: " %H:%M"}.get(int(seconds), ""))


def read(text: str, opened: datetime, latest: datetime) -> Period | None:
    """Without a date, a time falls on the day that puts it nearest the span from `opened` to `latest`."""
    text, opening_day = typed.tidy(text).lower(), timezone.localdate(opened)
    days = [opening_day, opening_day + DAY]
    if dated := DATE.match(text):
        try:
            days, text = [_day(dated, opening_day.year)], text[dated.end() :]
        except ValueError:
            return None
        if not 1970 <= days[0].year < 9999:
            return None
        if not text:
            return Period(_local(days[0], time()), _local(days[0] + DAY, time()))
    precise = SECONDS.fullmatch(text)
    clock = typed.clock_time(precise[1] if precise else text)
    if clock is None:
        return None
    at = time.fromisoformat(clock).replace(second=int(precise[2]) if precise else 0)
    start = min((_local(day, at) for day in days), key=lambda t: max(opened - t, t - latest, timedelta()))
    return Period(start, start + timedelta(seconds=1 if precise else 60))


def _day(found: re.Match[str], this_year: int) -> date:
    if found["iso"]:
        return date.fromisoformat(found["iso"])
    if found["short"]:
        day, month = map(int, found["short"].split("/"))
        return date(2000 + int(found["yy"]) if found["yy"] else this_year, month, day)
    return date(int(found["year"]), int(found["month"]), int(found["day"]))


def _local(day: date, at: time) -> datetime:
    return datetime.combine(day, at, timezone.get_default_timezone())
