-- Spreads a table of annual tons over the days of each row's year.
-- Grain: that of the table named, by date.
-- Units: short tons and moles in the day.
-- Interface: public
create or replace macro allocate_daily(tons_table) as table
    select
        tons.* exclude (
            monthly_profile, weekly_profile, hourly_profile, assigned_surrogate,
            tog_tons, rog_tons, voc_tons, amount_mol
        ),
        shares.date,
        tons.tog_tons * shares.share as tog_tons,
        tons.rog_tons * shares.share as rog_tons,
        tons.voc_tons * shares.share as voc_tons,
        tons.amount_mol * shares.share as amount_mol
    from with_profiles(tons_table) as tons
    inner join day_shares(tons_table) as shares
        using (year, monthly_profile, weekly_profile, hourly_profile)
