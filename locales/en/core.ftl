### Time, series and field checks.

# $first is all items but the last, with commas between them.
core-list = { $first } and { $last }

## Fields

core-invalid-fields = The scenario has invalid fields:
core-enter-number = Enter a number.
core-at-least = Must be at least { $least }.
core-at-most = Must be at most { $most }.
core-unknown-choice = { $name } is not known: use one of { $choices }.

## Time

core-unknown-zone = { $name } is not a known time zone: use a name such as Europe/Copenhagen or UTC.
core-day-out-of-range = { $day } is out of range: choose a day from { $first } to { $last }.
core-clock-change-splits-step =
    A clock change near { $day } does not fit steps of { $minutes } minutes: use shorter steps.

## Series

core-unknown-step = Must be 15, 30 or 60.
core-start-off-quarter = Must fall on a whole quarter of an hour.
core-year-out-of-range = Must lie between the years { $first } and { $last }.
core-no-values = Give at least one value.
core-too-many-values = A series can have at most { $most } values.
core-value-out-of-range = The value for { $time } is { $value }, but must lie between { $least } and { $most }.
core-joined-too-long =
    Together the data runs from { $first } to { $last }, which is over { $most } steps. Load fewer years.

## Demand that is estimated or scaled

core-demand-too-old = The demand ends on { $end }, too long before to estimate from. Load newer demand.
core-no-whole-day = The demand has no whole day in its last two weeks to estimate from. Load more of it.
core-demand-is-zero = The demand is zero throughout, so it cannot be scaled. Load another profile.
core-too-few-temperatures = A yearly total needs a year of temperatures to be spread over. Load a longer file.
core-total-out-of-range = The total must be a number of MWh above zero, and at most a billion.
# A series' label. $source is the label of the temperatures.
core-demand-by-temperature = { $total } MWh a year, by { $source }
