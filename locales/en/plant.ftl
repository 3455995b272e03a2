### The kinds of unit, what makes a plant invalid, and what is noted of a valid one.

plant-kind-boiler = Boiler
plant-kind-chp = CHP unit
plant-kind-electric = Heat pump or electric boiler
plant-kind-solar = Solar heat
plant-kind-waste-heat = Waste heat

## Units

plant-no-units = Add at least one unit.
plant-too-many-units = A plant can have at most { $most } units.
plant-no-name = Give the unit a name.
plant-name-taken = Another unit has this name: choose a different one.
plant-name-too-long = Use one line of at most { $most } characters.
plant-outage-reversed = The outage ends before it starts: swap its days.
plant-outage-out-of-range = Use days from { $first } to { $last }.
plant-unconnected = The heat has nowhere to go: connect the unit to the network or the storage.
plant-no-storage-to-feed = The plant has no storage: connect the unit to the network, or add a storage.
plant-no-solar-heat = Load the solar heat that came, or a forecast of it.
plant-above-max-power = Must not be above the maximum power, { $most } MW.
plant-below-min-heat = At its minimum power the unit makes { $least } MW of heat: enter at least that.
plant-above-max-heat = Must not be above the maximum heat, { $most } MW.
plant-not-for-this-kind = This kind of unit has no such figure: remove it.
plant-no-ratio = The heat per power that follows is not from 0.01 to 100: check the maximum heat and the maximum power.
plant-never-runs = The unit could never run: this stays under its minimum load, { $least } MW of heat.

## Figures that take several forms

plant-must-be-series = Must be a series.
plant-must-be-number-or-series = Must be a number or a series.
plant-must-be-number-series-or-line = Must be a number, a series, or a line in the outdoor temperature.
plant-must-be-number-series-or-rates = Must be a number, a series, or a rate with periods.
plant-above-highest-value = Must not be above the highest value, { $most }.
plant-too-many-periods = A tariff can have at most { $most } periods: load it as a series instead.
plant-hours-out-of-range = Use two different times from 0 to 24 o'clock, such as from 17 to 21, or from 22 to 6.
plant-weekdays-out-of-range = Use weekdays from 1 for Monday to 7 for Sunday.
plant-months-out-of-range = Use months from 1 to 12.

## Fuels and costs

plant-too-many-fuels = A plant can have at most { $most } fuels.
plant-no-fuel-name = Give the fuel a name.
plant-fuel-name-taken = Another fuel has this name: choose a different one.
plant-unknown-fuel = The plant has no fuel called { $name }: add it, or choose one of its fuels.
plant-no-efficiency = Enter the share of the fuel's energy that becomes heat.
plant-efficiency-without-fuel = An efficiency needs a fuel: choose one, or remove the efficiency.
plant-efficiency-out-of-range = Must be a share from 0.05 to 2, which is 5% to 200%.
plant-no-heating-value = Enter the energy in one { $measure } of the fuel.
plant-heating-value-unused = A fuel that is bought by the { $measure } has no use for this: remove it.
plant-heating-value-implausible =
    Fuels hold from { $least } to { $most } { $energy } in a { $measure }: check the figure and its unit.
plant-no-common-prices = The prices of this fuel and of CO2 have no time in common. Load both for the same days.
plant-cost-out-of-range = The cost that follows is too large: check the fuel's price and its unit.

## The storage

plant-loss-out-of-range = Must be a share from 0 to 0.5, which is 50% an hour.
plant-above-highest-level = Must not be above the highest level, { $most } MWh.
plant-level-out-of-range = Must lie between the storage's limits, { $least } and { $most } MWh.
plant-not-a-share = Must be a share from 0 to 1, which is 100%.
plant-tank-too-large = The tank would hold over { $most } MWh: check its volume, which is in m³.

## Notes

plant-chp-figures-disagree =
    { $unit }: { $max_heat } MW of heat with { $max_power } MW of power is a heat per power of { $derived }, not
    { $ratio }. As entered, it gives at most { $heat } MW of heat and { $power } MW of power. Leave the heat per power
    out to use both maximums.
plant-co2-price-unused = The price of CO2 has no effect, since no fuel has a figure for its CO2.
