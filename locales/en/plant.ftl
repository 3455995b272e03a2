### The kinds of unit, and what makes a plant invalid.

plant-kind-boiler = Boiler
plant-kind-chp = CHP unit
plant-kind-electric = Heat pump or electric boiler
plant-kind-solar = Solar heat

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

## The storage

plant-loss-out-of-range = Must be a share from 0 to 0.5, which is 50% an hour.
plant-above-highest-level = Must not be above the highest level, { $most } MWh.
plant-level-out-of-range = Must lie between the storage's limits, { $least } and { $most } MWh.
