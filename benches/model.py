"""The model (1a)-(1m) as the paper writes it, with starts and minimum times, in LP format for HiGHS."""

import math
from typing import Any

Json = dict[str, Any]


def at(value: float | Json, step: int) -> float:
    return float(value["values"][step] if isinstance(value, dict) else value)


def lp_text(scenario: Json) -> str:
    """For a scenario whose series all start together, at one step length."""
    hours = scenario["prices"]["step_minutes"] / 60
    prices, demand = scenario["prices"]["values"], scenario["demand"]["values"]
    storage = scenario["plant"].get("storage") or {"min": 0, "max": 0, "initial": 0, "max_flow": 0}
    kept = (1 - storage.get("loss_per_hour", 0)) ** hours
    costs: list[str] = []
    rows: list[str] = []
    bounds: list[str] = []
    binaries: list[str] = []
    for t, price in enumerate(prices):
        for u, unit in enumerate(scenario["plant"]["units"]):
            cost = at(unit["heat_cost"], t) + (price / at(unit["cop"], t) if unit["kind"] == "electric" else 0)
            most = min(unit["max_heat"], at(unit.get("available", unit["max_heat"]), t))
            rows.append(f"q{u}_{t} - n{u}_{t} - z{u}_{t} = 0")
            bounds += [f"q{u}_{t} <= {most}", f"n{u}_{t} <= {most * unit['to_network']}"]
            bounds.append(f"z{u}_{t} <= {most * unit['to_storage']}")
            if unit["kind"] == "chp":
                costs.append(f"{(cost * unit['heat_to_power'] - price) * hours:+} p{u}_{t}")
                rows.append(f"q{u}_{t} - {unit['heat_to_power']} p{u}_{t} = 0")
                rows.append(f"p{u}_{t} - {unit['min_power']} x{u}_{t} >= 0")
                rows.append(f"p{u}_{t} - {unit['max_power']} x{u}_{t} <= 0")
                binaries.append(f"x{u}_{t}")
                add_commitment(unit, u, t, hours, costs, rows)
            else:
                costs.append(f"{cost * hours:+} q{u}_{t}")
                if unit.get("min_heat"):
                    rows.append(f"q{u}_{t} - {unit['min_heat']} x{u}_{t} >= 0")
                    rows.append(f"q{u}_{t} - {most} x{u}_{t} <= 0")
                    binaries.append(f"x{u}_{t}")
                    add_commitment(unit, u, t, hours, costs, rows)
        units = range(len(scenario["plant"]["units"]))
        inflow = " ".join(f"- {hours} z{u}_{t}" for u in units)
        before = f"- {kept} s{t - 1} = 0" if t else f"= {kept * storage['initial']}"
        rows.append(f"s{t} {inflow} + {hours} out{t} {before}")
        rows.append(" + ".join(f"z{u}_{t}" for u in units) + f" <= {storage['max_flow']}")
        rows.append(" + ".join(f"n{u}_{t}" for u in units) + f" + out{t} = {demand[t]}")
        least = storage["initial"] if t == len(prices) - 1 else storage["min"]
        bounds += [f"{least} <= s{t} <= {storage['max']}", f"out{t} <= {storage['max_flow']}"]
    return "\n".join(["Minimize", *costs, "Subject To", *rows, "Bounds", *bounds, "Binary", *binaries, "End"])


def add_commitment(unit: Json, u: int, t: int, hours: float, costs: list[str], rows: list[str]) -> None:
    up, down = (max(1, math.ceil(unit.get(name, 0) / hours)) for name in ("min_up_hours", "min_down_hours"))
    if not unit.get("start_cost") and up == down == 1:
        return
    costs.append(f"{unit.get('start_cost', 0):+} on{u}_{t}")
    state = unit.get("state") or {"on": False, "hours": math.inf}
    before = f"+ x{u}_{t - 1} = 0" if t else f"= {-int(state['on'])}"
    rows.append(f"on{u}_{t} - off{u}_{t} - x{u}_{t} {before}")
    if state["hours"] + t * hours < unit.get("min_up_hours" if state["on"] else "min_down_hours", 0):
        rows.append(f"x{u}_{t} = {int(state['on'])}")
    rows.append(" + ".join(f"on{u}_{k}" for k in range(max(0, t - up + 1), t + 1)) + f" - x{u}_{t} <= 0")
    rows.append(" + ".join(f"off{u}_{k}" for k in range(max(0, t - down + 1), t + 1)) + f" + x{u}_{t} <= 1")
