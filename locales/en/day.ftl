### One trading day.

## Notes

day-demand-estimated = Demand for this day is an estimate, in whole or in part.
day-later-demand-estimated = Demand for the days after this one is an estimate, in whole or in part.
day-later-shortage =
    The plant cannot meet a later day's demand, so these offers are planned for { $days ->
        [one] this day alone
       *[other] { $days } days
    } and set no heat aside for it. { $cause }
day-short-plan =
    The data allows a plan for { $days ->
        [one] { $days } day
       *[other] { $days } days
    }, not { $wanted }.
day-ends-low = The storage cannot be filled back to { $wanted } MWh, so the plan ends at { $level }.
