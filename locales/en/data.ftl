### Series that are missing or do not fit.

## These stand for $what below.

data-price = price
data-price-forecast = price forecast
data-imbalance-price = imbalance price
data-demand = heat demand
data-temperature = outdoor temperature
data-cop = COP of { $unit }
data-tariff = tariff of { $unit }
data-available = available heat of { $unit }
data-heat-cost = heat cost or fuel price of { $unit }
data-solar-heat = solar heat of { $unit }
data-solar-forecast = solar forecast of { $unit }

##

data-not-loaded = The scenario has no data for the { $what }: load a file with it.
data-gap = There is no { $what } for { $time }. Fill the gap in the data, or choose other days.
data-out-of-range =
    There is no { $what } for { $time }. The data runs from { $first } to { $last }: load more, or choose days
    within it.
data-off-midnight = No step of the prices starts at midnight in { $zone }. Check the time zone and the prices' start.
data-too-many-steps = The period has over { $most } steps: shorten it.
data-days-swapped = The last day is before the first: swap them.
data-no-common-time =
    { $in_period ->
        [yes] Prices and heat demand have no time in common in that period. Load data for the same days.
       *[no] Prices and heat demand have no time in common. Load data for the same days.
    }
data-no-common-day = Prices and heat demand have no whole day in common. Load data for the same days.
