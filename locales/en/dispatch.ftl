### The solvers, and why there is no schedule.

-fit-mend = Lower a unit's minimum load or minimum times, or add a boiler or storage.

dispatch-solved-exactly = Solved by { $solver }. Every schedule is proven optimal.
dispatch-solved-with-gap = Solved by { $solver }. A schedule may be up to { $gap } of its turnover off the best.
dispatch-shortage =
    { $time }: demand is { $demand } MW, the plant can give { $available }. Add capacity or stored heat, or check
    the demand and its unit.
dispatch-no-fit =
    { $time }: demand is { $demand } MW, and every mix of units gives too little, or more than the network and the
    storage can take. { -fit-mend }
dispatch-surplus =
    { $time }: { $heat } MW of heat must be taken, and the plant has room for { $room }. Add a heat dump or storage,
    or enter waste heat that you may turn away as a boiler.
dispatch-end-level =
    { $time }: the storage must be back at { $wanted } MWh, but can reach only { $reachable }. Lower its initial
    level, or wire more heat to it.
dispatch-no-combination = From { $from } to { $to }, no mix of units fits both the demand and the storage. { -fit-mend }
dispatch-too-large =
    The solver reached its limit before it found a schedule for { $steps } steps (microlp takes at most { $most }
    steps times units). Shorten the period, or use fewer CHP units of different sizes.
dispatch-fault =
    The schedule from { $time } is withheld, because { $cause }. This is a fault in hurb: please report it with the
    scenario file.
