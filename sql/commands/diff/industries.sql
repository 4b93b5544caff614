-- Divides each mix's area tons among industry groups as a projection does: as what the rules leave,
-- or else as the gross figure. Tons that no group has go to 'other'.
insert into diff_shares by name
with weighted as (
    select
        *,
        case
            when max(ruled_tog_tpy) over (partition by mix, gai, eic) > 1e-9 then ruled_tog_tpy
            else gross_tog_tpy
        end as weight
    from diff_tons
    where gross_tog_tpy > 0
)

select
    mix,
    gai,
    eic,
    industry_group,
    share_of(weight, (sum(exact(weight)) over (partition by mix, gai, eic))::double) as share
from weighted;

-- The sides are the first mix and the last, but a projection has a division of its own.
insert into diff_side_shares by name
select
    sides.side,
    diff_shares.* exclude (mix)
from diff_mixes as mixes
inner join range(2) as sides (side) on mixes.mix = sides.side * mixes.varied_bits
inner join diff_shares using (mix)
where sides.side not in (select diff_changes.side from diff_changes)
union all by name
select
    side,
    gai,
    eic,
    part as industry_group,
    share_of(tog_tpy, (sum(exact(tog_tpy)) over (partition by side, gai, eic))::double) as share
from diff_changes
where step = 'area' and tog_tpy > 0;
