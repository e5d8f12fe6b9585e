-- Stored form, format 1, as version 0.1.0 wrote it to SQLite. Never regenerate or edit this file.
CREATE TABLE "specimen" ("id" integer PRIMARY KEY NOT NULL, "weight_value" text, "weight_unit" varchar(100), "weight_base" decimal, "volume_value" text, "volume_unit" varchar(100), "volume_base" decimal, "temperature_value" text, "temperature_unit" varchar(100), "temperature_base" decimal, "angle_value" text, "angle_unit" varchar(100), "angle_base" decimal, "economy_value" text, "economy_unit" varchar(100), "economy_base" decimal, "stock_value" text, "stock_unit" varchar(100), "stock_base" decimal, "label" text, "grams" integer);
INSERT INTO "specimen" VALUES(1,'2','lb',0.90718474,'1/3','us_cup',7.88627455e-05,'100','degF',3.1092777777777780557e+02,'90','deg',1.57079632679489655799e+00,'6','l/100km',1.66666666666666660459e+07,'3','case',36,'1/3 us_cup',1500);
INSERT INTO "specimen" VALUES(2,'1/3','kg',3.33333333333333314829e-01,'1.5','imp_gal',0.006819135,'-40','degC',233.15,'1','rad',1,'30','us_mpg',1.27543112229081597179e+07,'1','piece',1,'12 l',0);
INSERT INTO "specimen" VALUES(3,'-0.000001','ug',-1.0e-15,'750','ml',0.00075,'0','K',0,'0.5','rev',3.14159265358979311599e+00,'20','km/l',20000000,'0.5','case',6,'0.5 m3',-2);
INSERT INTO "specimen" VALUES(4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE INDEX "IDX_782cdf11e7a58e0c60f7907f6a" ON "specimen" ("weight_base") ;
CREATE INDEX "IDX_bbe36fa1a1b0dcec8a5e839090" ON "specimen" ("volume_base") ;
CREATE INDEX "IDX_64628b9b3b6db7f9e3449339e8" ON "specimen" ("temperature_base") ;
CREATE INDEX "IDX_b729fe1faf5d84d7f7b88e5593" ON "specimen" ("angle_base") ;
CREATE INDEX "IDX_f9d1136119bf45f82f28844d3c" ON "specimen" ("economy_base") ;
CREATE INDEX "IDX_902d1a16d6b3e3f9f2c99e166a" ON "specimen" ("stock_base") ;
