-- Stored form, format 1, as version 0.1.0 wrote it to PostgreSQL 15. Never regenerate or edit this file.
CREATE TABLE public.specimen (
    id integer NOT NULL,
    weight_value text,
    weight_unit character varying(100),
    weight_base numeric,
    volume_value text,
    volume_unit character varying(100),
    volume_base numeric,
    temperature_value text,
    temperature_unit character varying(100),
    temperature_base numeric,
    angle_value text,
    angle_unit character varying(100),
    angle_base numeric,
    economy_value text,
    economy_unit character varying(100),
    economy_base numeric,
    stock_value text,
    stock_unit character varying(100),
    stock_base numeric,
    label text,
    grams integer
);
INSERT INTO public.specimen VALUES (1, '2', 'lb', 0.90718474, '1/3', 'us_cup', 0.0000788627455, '100', 'degF', 310.927777777777777777777777777778, '90', 'deg', 1.57079632679489661923132169164, '6', 'l/100km', 16666666.666666666666666666666666666667, '3', 'case', 36, '1/3 us_cup', 1500);
INSERT INTO public.specimen VALUES (2, '1/3', 'kg', 0.333333333333333333333333333333, '1.5', 'imp_gal', 0.006819135, '-40', 'degC', 233.15, '1', 'rad', 1, '30', 'us_mpg', 12754311.222908160102034489783265280816, '1', 'piece', 1, '12 l', 0);
INSERT INTO public.specimen VALUES (3, '-0.000001', 'ug', -0.000000000000001, '750', 'ml', 0.00075, '0', 'K', 0, '0.5', 'rev', 3.14159265358979323846264338328, '20', 'km/l', 20000000, '0.5', 'case', 6, '0.5 m3', -2);
INSERT INTO public.specimen VALUES (4, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
ALTER TABLE ONLY public.specimen
    ADD CONSTRAINT "PK_5c657bfb40b75ff63d630fc8179" PRIMARY KEY (id);
CREATE INDEX "IDX_64628b9b3b6db7f9e3449339e8" ON public.specimen USING btree (temperature_base);
CREATE INDEX "IDX_782cdf11e7a58e0c60f7907f6a" ON public.specimen USING btree (weight_base);
CREATE INDEX "IDX_902d1a16d6b3e3f9f2c99e166a" ON public.specimen USING btree (stock_base);
CREATE INDEX "IDX_b729fe1faf5d84d7f7b88e5593" ON public.specimen USING btree (angle_base);
CREATE INDEX "IDX_bbe36fa1a1b0dcec8a5e839090" ON public.specimen USING btree (volume_base);
CREATE INDEX "IDX_f9d1136119bf45f82f28844d3c" ON public.specimen USING btree (economy_base);
