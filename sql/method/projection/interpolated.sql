-- An aggregate that reads a series at any year: linear between its years, held level beyond them.
-- Interface: internal
create or replace macro interpolated(known_year, amount, wanted_year) as
coalesce(
    arg_max(amount, case when known_year <= wanted_year then known_year end)
    + (
        arg_min(amount, case when known_year > wanted_year then known_year end)
        - arg_max(amount, case when known_year <= wanted_year then known_year end)
    )
    * min(case when known_year <= wanted_year then wanted_year - known_year end)
    / (
        min(case when known_year > wanted_year then known_year end)
        - max(case when known_year <= wanted_year then known_year end)
    ),
    arg_min(amount, abs(known_year - wanted_year))
)
