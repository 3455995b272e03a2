### Time, series and field checks.

core-invalid-fields = The scenario has invalid fields:
core-enter-number = Enter a number.
core-at-least = Must be at least { $least }.
core-at-most = Must be at most { $most }.
core-unknown-choice = { $name } is not known: use one of { $choices }.
