### Why the exchange would not take an order.

## Rules that an order breaks

market-curve-points = The curve of period { $period } has { $count } points, and the exchange takes 2 to { $most }.
market-curve-ends = The curve of period { $period } does not run from the market's lowest price to its highest.
market-curve-rises = The curve of period { $period } buys more or sells less as the price rises.
market-price-steps = The day's curves have { $count } prices between them, and the exchange's sheet takes { $most }.
market-block-periods = Block { $block } has no period, or reaches past the delivery day.
market-block-volume = Block { $block } has a period with less than 0.1 MW.
market-block-price = The price of block { $block } lies outside the market's limits.
market-block-parent = Block { $block } is linked to no earlier block.
market-level-too-wide = { $count } linked blocks are on the level of { $block }, and the exchange takes { $most }.
market-too-many-levels = Block { $block } is linked deeper than the exchange's { $most } levels.
market-too-many-linked = { $count } linked blocks count together with { $block }, and the exchange takes { $most }.
market-too-many-blocks = There are { $count } blocks, and the exchange takes { $most }.
market-withheld =
    The order is withheld, since the exchange would refuse it. { $breach } This is a fault in hurb: please report it
    with the scenario file.

## What the user has to give

market-limits-unknown = An order needs the market's limits in { $currency }: enter them, or a euro rate.
market-id-missing = The exchange needs this: copy it from an earlier order.
market-id-braces =
    Only { "{day}" }, { "{auction_day}" }, { "{period}" } and { "{product}" } may stand in braces.
market-id-period = Put { "{period}" } where the period's number goes.
market-id-product =
    These ids are those of { $named_minutes }-minute contracts ({ $named }), and the orders are for { $minutes }
    minutes. End the contract id with _{ $product }, or load prices in steps of { $named_minutes } minutes.
