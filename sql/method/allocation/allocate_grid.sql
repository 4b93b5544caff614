-- Spreads a table of tons over a grid's cells, by each category's surrogate or by the one named.
-- Where a region lacks the category's, the one called default serves.
-- Tons that reach no cell stay, under the cells no_surrogate and outside_grid.
-- Grain: that of the table named, by cell.
-- Units: short tons and moles.
-- Interface: public
create or replace macro allocate_grid(tons_table, grid_name, surrogate_name := null) as table
    with surrogates_by_region as (
        select
            gai,
            list(distinct surrogate) as names
        from cell_shares
        where grid = grid_name
        group by gai
    ),

    tons_with_surrogate as (
        select
            tons.* replace (
                coalesce(
                    surrogate_name,
                    case
                        when
                            list_contains(loaded.names, 'default')
                            and not list_contains(loaded.names, tons.assigned_surrogate)
                            then 'default'
                    end,
                    tons.assigned_surrogate
                ) as assigned_surrogate
            )
        from with_profiles(tons_table) as tons
        left join surrogates_by_region as loaded on tons.gai = loaded.gai
    )

    select
        tons.* exclude (
            monthly_profile, weekly_profile, hourly_profile, assigned_surrogate,
            tog_tons, rog_tons, voc_tons, amount_mol
        ),
        tons.assigned_surrogate as surrogate,
        coalesce(shares.cell, 'no_surrogate') as cell,
        shares.grid_column,
        shares.grid_row,
        tons.tog_tons * coalesce(shares.share, 1) as tog_tons,
        tons.rog_tons * coalesce(shares.share, 1) as rog_tons,
        tons.voc_tons * coalesce(shares.share, 1) as voc_tons,
        tons.amount_mol * coalesce(shares.share, 1) as amount_mol
    from tons_with_surrogate as tons
    left join cell_shares as shares
        on
            shares.grid = grid_name
            and tons.assigned_surrogate = shares.surrogate
            and tons.gai = shares.gai
