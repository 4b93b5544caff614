-- A profile's name, or an error if it is not among those known: a join on it would lose tons.
-- Interface: internal
create or replace macro existing_profile(period, profile, known) as
case
    when list_contains(known, period || ' ' || profile) then profile
    else error(concat(
        'The ', period, ' profile ', profile, ' is assigned but has been unloaded. Load it again, ',
        'or unload the assignment.'
    ))
end
