-- Splits point_tog_tpy into subtracted, excess and outside, for single records or their totals.
-- Grain: that of the table named, less what is not degreasing.
-- Units: short tons a year.
-- Interface: internal
create or replace macro reconcile_points(point_table) as table
    select
        points.*,
        points.point_tog_tpy * coalesce(outcomes.subtracted_share, 0) as subtracted_tog_tpy,
        points.point_tog_tpy * coalesce(1 - outcomes.subtracted_share, 0) as excess_tog_tpy,
        case when outcomes.route is null then points.point_tog_tpy else 0 end as outside_tog_tpy,
        case
            when points.route = 'offshore' then 'outside: offshore'
            when points.route = 'unsurveyed_industry' then 'outside: not a surveyed industry'
            when not outcomes.has_employment then 'excess: no employment for this county and year'
            when outcomes.subtracted_share = 1 then 'subtracted'
            when outcomes.subtracted_share = 0 then 'excess: nothing left to subtract from'
            else 'partly excess: permits exceed what was left'
        end as reason
    from query_table(point_table) as points
    left join point_outcomes as outcomes using (year, gai, route, target)
    where points.route != 'not_degreasing'
