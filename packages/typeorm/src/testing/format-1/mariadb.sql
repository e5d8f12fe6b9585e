-- Stored form, format 1, as version 0.1.0 wrote it to MariaDB 10.11. Never regenerate or edit this file.
CREATE TABLE `specimen` (
  `id` int(11) NOT NULL,
  `weight_value` text DEFAULT NULL,
  `weight_unit` varchar(100) DEFAULT NULL,
  `weight_base` decimal(65,30) DEFAULT NULL,
  `volume_value` text DEFAULT NULL,
  `volume_unit` varchar(100) DEFAULT NULL,
  `volume_base` decimal(65,30) DEFAULT NULL,
  `temperature_value` text DEFAULT NULL,
  `temperature_unit` varchar(100) DEFAULT NULL,
  `temperature_base` decimal(65,30) DEFAULT NULL,
  `angle_value` text DEFAULT NULL,
  `angle_unit` varchar(100) DEFAULT NULL,
  `angle_base` decimal(65,30) DEFAULT NULL,
  `economy_value` text DEFAULT NULL,
  `economy_unit` varchar(100) DEFAULT NULL,
  `economy_base` decimal(65,30) DEFAULT NULL,
  `stock_value` text DEFAULT NULL,
  `stock_unit` varchar(100) DEFAULT NULL,
  `stock_base` decimal(65,30) DEFAULT NULL,
  `label` text DEFAULT NULL,
  `grams` int(11) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `IDX_782cdf11e7a58e0c60f7907f6a` (`weight_base`),
  KEY `IDX_bbe36fa1a1b0dcec8a5e839090` (`volume_base`),
  KEY `IDX_64628b9b3b6db7f9e3449339e8` (`temperature_base`),
  KEY `IDX_b729fe1faf5d84d7f7b88e5593` (`angle_base`),
  KEY `IDX_f9d1136119bf45f82f28844d3c` (`economy_base`),
  KEY `IDX_902d1a16d6b3e3f9f2c99e166a` (`stock_base`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `specimen` VALUES (1,'2','lb',0.907184740000000000000000000000,'1/3','us_cup',0.000078862745500000000000000000,'100','degF',310.927777777777777777777777777778,'90','deg',1.570796326794896619231321691640,'6','l/100km',16666666.666666666666666666666666666667,'3','case',36.000000000000000000000000000000,'1/3 us_cup',1500);
INSERT INTO `specimen` VALUES (2,'1/3','kg',0.333333333333333333333333333333,'1.5','imp_gal',0.006819135000000000000000000000,'-40','degC',233.150000000000000000000000000000,'1','rad',1.000000000000000000000000000000,'30','us_mpg',12754311.222908160102034489783265280816,'1','piece',1.000000000000000000000000000000,'12 l',0);
INSERT INTO `specimen` VALUES (3,'-0.000001','ug',-0.000000000000001000000000000000,'750','ml',0.000750000000000000000000000000,'0','K',0.000000000000000000000000000000,'0.5','rev',3.141592653589793238462643383280,'20','km/l',20000000.000000000000000000000000000000,'0.5','case',6.000000000000000000000000000000,'0.5 m3',-2);
INSERT INTO `specimen` VALUES (4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
