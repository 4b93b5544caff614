-- A table of annual tons, with the profiles and the surrogate that each row takes.
-- Grain: that of the table named.
-- Interface: internal
create or replace macro with_profiles(tons_table) as table
    with explained_tons as (
        select
            *,
            concat(
                'Nothing allocates category ', category, ' of method ', method, ' in region ', gai,
                '. Take the rows from area_tons or method_tons.'
            ) as refusal
        from query_table(tons_table)
    )

    -- Each key raises the error itself, or a later join on it would drop the row first.
    select
        tons.* exclude (refusal),
        coalesce(assigned.monthly_profile, error(tons.refusal)) as monthly_profile,
        coalesce(assigned.weekly_profile, error(tons.refusal)) as weekly_profile,
        coalesce(assigned.hourly_profile, error(tons.refusal)) as hourly_profile,
        coalesce(assigned.surrogate, error(tons.refusal)) as assigned_surrogate
    from explained_tons as tons
    left join assigned_profiles as assigned using (method, category, gai)
