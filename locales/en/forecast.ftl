### Price forecasts.

forecast-perfect-needs-prices = The perfect forecast needs real prices. { $cause }
forecast-naive-today =
    For this day the last known day stands in for the forecast, which needs at least { $least } days of earlier,
    varying prices.
forecast-naive-days =
    On { $days ->
        [one] { $days } day
       *[other] { $days } days
    } the last known day stands in for the forecast, which needs at least { $least } days of earlier, varying prices.
forecast-flat-today = For this day there are no earlier prices, so the forecast is a flat zero.
forecast-flat-days =
    On { $days ->
        [one] { $days } day
       *[other] { $days } days
    } there are no earlier prices, so the forecast is a flat zero.
forecast-stale = The latest prices are from { $last }: load newer ones for a better forecast.
forecast-source-flat = None (a flat zero)
forecast-source-own = Your own forecast
forecast-source-partly-own = Your own forecast where it has values, else: { $other }
