-- Pounds as short tons.
-- Interface: public
create or replace macro pounds_to_tons(pounds) as
pounds / 2000
