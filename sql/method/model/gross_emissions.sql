-- Gross TOG, before rules and point sources, with what lies behind each figure.
-- Grain: year, region, industry group, usage, EIC. Employees are the region's part of the county's,
-- and repeat on each row: do not sum them across EICs.
-- Units: short tons a year.
-- Source: Pechan 1996, equation 10.
-- Interface: public
with placed as (
    select
        employment.year,
        employment.county_fips,
        region_shares.gai,
        employment.industry_group,
        ozone_regions.ozone_region,
        region_shares.share as region_share,
        employment.employees * region_shares.share as employees,
        employment.basis as employment_basis,
        employment.load_id as employment_load_id
    from employment
    inner join region_shares using (year, county_fips, industry_group)
    inner join ozone_regions using (year, county_fips)
),

emitted as (
    select
        placed.*,
        factors.usage,
        factors.eic,
        factors.equipment,
        factors.solvent_group,
        factors.factor_id,
        factors.factor_year,
        factors.af,
        factors.ef,
        factors.uf,
        pounds_to_tons(factors.tog_lb_per_employee * placed.employees) as gross_tog_tpy
    from placed
    inner join factors using (year, industry_group, ozone_region)
)

select
    emitted.year,
    emitted.gai,
    emitted.county_fips,
    regions.county,
    regions.ab,
    regions.air_basin,
    regions.dis,
    regions.district,
    emitted.ozone_region,
    emitted.industry_group,
    emitted.usage,
    emitted.eic,
    emitted.equipment,
    emitted.solvent_group,
    emitted.af,
    emitted.ef,
    emitted.uf,
    emitted.employees,
    emitted.gross_tog_tpy,
    emitted.gross_tog_tpy * pairs.rog_fraction as gross_rog_tpy,
    emitted.region_share,
    emitted.factor_id,
    emitted.factor_year,
    emitted.employment_basis,
    emitted.employment_load_id
from emitted
inner join regions on emitted.gai = regions.gai
inner join pairs on emitted.eic = pairs.eic
