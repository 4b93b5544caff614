-- What point sources can take from an area estimate: all that they ask for, or all that there is.
-- Interface: internal
create or replace macro taken_from(available, asked) as
least(coalesce(available, 0), coalesce(asked, 0))
