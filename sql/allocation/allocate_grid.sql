-- Spreads a table of tons over a grid's cells, by each category's surrogate or by the one named.
-- Tons that reach no cell stay, under the cells no_surrogate and outside_grid.
-- Grain: that of the table named, by cell.
-- Units: short tons and moles.
-- Interface: public
create or replace macro allocate_grid(tons_table, grid_name, surrogate_name := null) as table
    select
        tons.* exclude (
            monthly_profile, weekly_profile, hourly_profile, assigned_surrogate,
            tog_tons, rog_tons, voc_tons, amount_mol
        ),
        coalesce(surrogate_name, tons.assigned_surrogate) as surrogate,
        coalesce(shares.cell, 'no_surrogate') as cell,
        shares.grid_column,
        shares.grid_row,
        tons.tog_tons * coalesce(shares.share, 1) as tog_tons,
        tons.rog_tons * coalesce(shares.share, 1) as rog_tons,
        tons.voc_tons * coalesce(shares.share, 1) as voc_tons,
        tons.amount_mol * coalesce(shares.share, 1) as amount_mol
    from with_profiles(tons_table) as tons
    left join cell_shares as shares
        on
            shares.grid = grid_name
            and shares.surrogate = coalesce(surrogate_name, tons.assigned_surrogate)
            and tons.gai = shares.gai
