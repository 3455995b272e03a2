### Comparisons.

## Requests that are refused

study-horizon-out-of-range = A horizon of { $days } days is out of range: choose 1 to { $most }.
study-start-does-not-fit = The day's starting state does not fit the plant. Open the day from the comparison again.
study-no-usable-day = No day from { $first } to { $last } can be studied. { $cause }
study-no-whole-month = There is no whole month of prices in that period. Load more prices, or widen the period.

## The answer

study-headline =
    Over { $days ->
        [one] { $days } day
       *[other] { $days } days
    }, { $method } would have { $saves ->
        [yes] saved
       *[no] lost
    } { $amount } against staying out of the market.
study-headline-with-share =
    Over { $days ->
        [one] { $days } day
       *[other] { $days } days
    }, { $method } would have saved { $amount } against staying out of the market: { $share } of what knowing every
    price in advance would have saved.
study-runner-up = Next comes { $method }, { $amount } behind.
study-best-horizon = { $method } best
study-average-horizon = { $method } average
study-worst-horizon = { $method } worst

## Notes

study-run =
    { $method } at { $days ->
        [one] { $days } day
       *[other] { $days } days
    }
study-about-run = { $run }: { $note }
study-about-perfect-information = Perfect information from { $from }: { $note }
study-left-out = { $day } is left out. { $cause }
study-failed-day = { $run } has no schedule for { $day }, which counts at its no-market cost. { $cause }
