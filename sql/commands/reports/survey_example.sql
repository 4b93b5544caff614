-- A SYNTHETIC survey to try the method on, as a file that `load survey` takes.
-- Note: These answers are SYNTHETIC: drawn around the 1993 factors. No facility gave them.
with cells as (
    select
        industry_group,
        ozone_region,
        size_class,
        sample_size(facilities, 0.15) as respondents
    from seed_survey_frames
    where purpose = 'weighting'
    union all
    select
        unnest(['8', '9']) as industry_group,
        1 as ozone_region,
        'under_50' as size_class,
        200 as respondents
),

facilities as (
    select
        cells.*,
        printf(
            'SYNTHETIC-%04d',
            row_number() over (order by industry_group, ozone_region, size_class, places.place)
        ) as facility_id
    from cells
    inner join range(200) as places (place) on cells.respondents > places.place
),

-- An md5 digest gives eight numbers between 0 and 1 that are the same on every machine.
draws as (
    select
        facilities.facility_id,
        factors.usage,
        factors.equipment,
        factors.solvent_group,
        factors.af,
        factors.ef,
        factors.uf,
        md5(concat(facilities.facility_id, '/', factors.factor_id)) as digest,
        [(('0x' || substr(digest, 4 * i + 1, 4))::integer + 0.5) / 65536 for i in range(8)] as u
    from facilities
    inner join seed_factors as factors
        on
            is_in_stratum(
                facilities.industry_group, facilities.ozone_region,
                factors.industry_groups, factors.ozone_regions
            )
),

uses as (
    select
        draws.facility_id,
        draws.usage,
        solvents.solvent_code,
        case
            when draws.equipment = 'handwiping' then 'HWS'
            when draws.equipment = 'vapor_degreasing' and u[2] < 0.1 then 'CVD'
            when draws.equipment = 'vapor_degreasing' then 'BVD'
            when u[2] < 0.1 and draws.usage = 'manufacturing' then 'CCC'
            when u[2] > 0.98 then 'GCE'
            else 'BCC'
        end as equipment_code,
        -- A gamma variate, which is skewed as real use is, with the published factor as its mean.
        -ln(u[3] * u[4]) / 2 * draws.af as af,
        case when draws.equipment = 'handwiping' then 0 else 0.2 + 0.5 * u[5] end as disposed,
        draws.equipment != 'handwiping' and u[6] < 0.02 as claims_all_disposed,
        case
            when draws.equipment = 'vapor_degreasing' and u[7] < 0.05 then 'carbon_adsorber'
        end as control,
        case when solvents.density_lb_per_gal is null then greatest(draws.ef, 8) end as density,
        draws.ef / density as tog_fraction
    from draws
    inner join seed_solvents as solvents using (solvent_group)
    -- The report found no users of these five.
    where u[1] < draws.uf and solvents.solvent_code not in ('203', '205', '206', '207', '208')
    qualify row_number() over (partition by digest order by md5(digest || solvent_code)) = 1
),

sized as (
    select
        *,
        ('0x' || left(md5(facility_id), 4))::integer as draw,
        case size_class when 'under_50' then 5 + draw % 45 else 50 + draw % 250 end as employees
    from facilities
)

select
    coalesce($year::integer, 2018) as year,
    sized.facility_id,
    sized.industry_group as mig,
    case when is_stratified(sized.industry_group) then sized.ozone_region end as ozone_region,
    sized.employees,
    uses.usage,
    uses.solvent_code,
    uses.equipment_code,
    ceil(10 * uses.af * sized.employees / (1 - uses.disposed)) / 10 as used_gal,
    case
        when uses.claims_all_disposed then used_gal else floor(10 * used_gal * uses.disposed) / 10
    end as disposed_gal,
    uses.control,
    uses.density as density_lb_per_gal,
    round(uses.tog_fraction, 3) as tog_fraction,
    'yes' as is_synthetic
from sized
left join uses using (facility_id)
order by all
