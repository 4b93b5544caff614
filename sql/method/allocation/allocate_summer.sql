-- A table of annual tons on the summer planning day: the average of every day from May to October.
-- Grain: that of the table named.
-- Units: short tons and moles a day.
-- Interface: public
create or replace macro allocate_summer(tons_table) as table
    select
        tons.* exclude (
            monthly_profile, weekly_profile, hourly_profile, assigned_surrogate,
            tog_tons, rog_tons, voc_tons, amount_mol
        ),
        tons.tog_tons * shares.share as tog_tpd,
        tons.rog_tons * shares.share as rog_tpd,
        tons.voc_tons * shares.share as voc_tpd,
        tons.amount_mol * shares.share as amount_mol_per_day
    from with_profiles(tons_table) as tons
    inner join summer_shares(tons_table) as shares
        using (year, monthly_profile, weekly_profile, hourly_profile)
