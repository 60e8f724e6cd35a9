"""From a data frame of who takes which exam, to a timetable with named slots and enough seats."""

from pathlib import Path

import pandas as pd

import hycolor

data = Path(__file__).parent.parent
enrolments = pd.read_csv(data / "enrolments.csv")
seats = pd.read_csv(data / "slots.csv").set_index("slot")["capacity"].to_dict()

exams = hycolor.groups(enrolments.groupby("student")["exam"])
result = hycolor.color(exams, palette=seats, weigh_members=True, pin={"Calculus": "Mon 9:00"}, time=1)
if result.count is None:
    raise SystemExit(result.reason)

enrolments["slot"] = pd.Categorical(enrolments["exam"].map(result.colors), categories=list(seats))
timetable = enrolments.groupby("slot", observed=True)["exam"].agg(
    students="size", exams=lambda names: ", ".join(sorted(set(names)))
)
print(timetable.to_string())
print(f"Students with two exams at once: {enrolments.duplicated(['student', 'slot']).sum()}")
