-- The Bay Area method's area and point categories.
-- Grain: category.
-- Interface: internal
select * from seed_method_categories
where method = 'baaqmd_cleaning'
