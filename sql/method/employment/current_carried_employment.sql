-- Carried employment that still counts: a later carry supersedes the year and county, and so does
-- reported employment, whenever it is loaded.
-- Grain: year, county, industry group.
-- Interface: internal
select * from employment
where basis = 'carried'
