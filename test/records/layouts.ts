import type { Answers } from "../../src/records";

interface Layout {
  readonly text: string;
  /** Worked out from the text: 18 km/h is 5 m/s, 9 kt is 4.63 m/s and 10 mph is 4.4704 m/s. */
  readonly rows: readonly string[];
  readonly answers?: Answers;
}

/** Made-up readings, in the shapes in which agencies and loggers publish them. */
export const LAYOUTS: Record<string, Layout> = {
  KNMI: {
    text: `SOURCE: made up

YYYYMMDD  = date (YYYY=year,MM=month,DD=day)
DD        = Mean wind direction (in degrees) (360=north, 90=east, 0=calm 990=variable)
FH        = Hourly mean wind speed (in 0.1 m/s)
FF        = Mean wind speed (in 0.1 m/s) during the last 10 minutes
FX        = Maximum wind gust (in 0.1 m/s)

# STN,YYYYMMDD,   HH,   DD,   FH,   FF,   FX,    T

  999,20231231,   22,  360,   99,   70,  190,
  999,20231231,   23,    0,   10,    0,   20,
  999,20231231,   24,  990,     ,   10,   30,
`,
    rows: ["2023-12-31T22:00:00,9.9,0", "2023-12-31T23:00:00,1,", "2024-01-01T00:00:00,,"],
  },
  JMA: {
    text: `ダウンロードした時刻：2024/02/01 10:00:00

,某所,某所,某所,某所,某所
年月日時,風速(m/s),風速(m/s),風速(m/s),風速(m/s),風速(m/s)
,,,風向,風向,
,,品質情報,,品質情報,均質番号
2024/1/1 1:00:00,2.4,8,北北東,8,1
2024/1/1 2:00:00,0.2,5,静穏,8,1
2024/1/1 3:00:00,9.1,2,南西,8,1
2024/1/1 4:00:00,3.0,8,西,4,1
`,
    rows: [
      "2024-01-01T01:00:00,2.4,22.5",
      "2024-01-01T02:00:00,0.2,",
      "2024-01-01T03:00:00,,225",
      "2024-01-01T04:00:00,3,",
    ],
  },
  "JMA with marks": {
    text: "年,月,日,時,風速(m/s),風速(m/s)\n,,,,,風向\n2024,1,1,23,2.4 ),北 )\n2024,1,1,24,3.1 ],×\n2024,1,2,1,///,東\n",
    rows: ["2024-01-01T23:00:00,2.4,0", "2024-01-02T00:00:00,,", "2024-01-02T01:00:00,,90"],
  },
  DWD: {
    text: "STATIONS_ID;MESS_DATUM;QN_3;   F;   D;eor\n  9999;2024010100;  5;  5.4;-999;eor\n  9999;2024010101;  5;-999; 250;eor\n",
    rows: ["2024-01-01T00:00:00,5.4,", "2024-01-01T01:00:00,,250"],
  },
  "DWD, 10 minutes": {
    text: "STATIONS_ID;MESS_DATUM;  QN;FF_10;DD_10;eor\n  9999;202401010010;  3;  5.4; 120;eor\n",
    rows: ["2024-01-01T00:10:00,5.4,120"],
  },
  NDBC: {
    text: `#YY  MM DD hh mm WDIR WSPD GST  WVHT MWD   PRES
#yr  mo dy hr mn degT m/s  m/s     m degT   hPa
2024 01 02 03 50  99  5.0  6.0 99.00 999 1015.6
2024 01 02 03 40 999 99.0 99.0 99.00 999 1015.6
2024 01 02 03 30  MM   MM   MM    MM  MM 1015.6
`,
    rows: ["2024-01-02T03:30:00,,", "2024-01-02T03:40:00,,", "2024-01-02T03:50:00,5,99"],
  },
  "NOAA LCD": {
    text: `STATION,DATE,REPORT_TYPE,DailyAverageWindSpeed,DailyPeakWindDirection,HourlyWindDirection,HourlyWindGustSpeed,HourlyWindSpeed,Sunrise
"72500000000",2024-01-01T00:51:00,FM-15,,,VRB,,10,
"72500000000",2024-01-01T01:51:00,FM-15,,,040,25,12s,
"72500000000",2024-01-01T23:59:00,SOD,8.1,270,,,,0720
`,
    answers: { unit: "mph" },
    rows: ["2024-01-01T00:51:00,4.4704,", "2024-01-01T01:51:00,,40", "2024-01-01T23:59:00,,"],
  },
  "NOAA ISD": {
    text: `"STATION","DATE","NAME","WND","CIG"
"01000099999","2024-01-01T00:00:00","PLACE, NO","270,1,N,0046,1","99999,9,9,9"
"01000099999","2024-01-01T01:00:00","PLACE, NO","999,9,9,9999,9","99999,9,9,9"
"01000099999","2024-01-01T02:00:00","PLACE, NO","100,1,N,0460,3","99999,9,9,9"
`,
    rows: ["2024-01-01T00:00:00,4.6,270", "2024-01-01T01:00:00,,", "2024-01-01T02:00:00,,100"],
  },
  "Iowa ASOS": {
    text: "#DEBUG: Format Typ -> comma\nstation,valid,tmpf,drct,sknt,gust,peak_wind_drct\nXXX,2024-01-01 00:54,30.0,310.00,9.00,M,M\nXXX,2024-01-01 01:54,30.0,M,M,M,M\n",
    rows: ["2024-01-01T00:54:00,4.63,310", "2024-01-01T01:54:00,,"],
  },
  "Met Éireann": {
    text: `Station Name: SOMEWHERE
Latitude:53.0  ,Longitude: -6.0

date:  -  Date and Time (utc)
wdsp:  -  Mean Wind Speed (knot)
wddir: -  Predominant Wind Direction (degree)
ind:   -  Indicator

date,ind,rain,ind,wdsp,ind,wddir,w
01-jan-2024 00:00,0,0.0,2,9,2,160,6
01-jan-2024 01:00,0,0.0,7, ,7, ,6
`,
    rows: ["2024-01-01T00:00:00,4.63,160", "2024-01-01T01:00:00,,"],
  },
  MIDAS: {
    text: `Conventions,G,BADC-CSV,1
date_valid,G,2024-01-01 00:00:00,2024-12-31 23:59:59
height,G,25,m
long_name,mean_wind_dir,Mean wind direction,degree
long_name,mean_wind_speed,Mean wind speed,knots
type,mean_wind_speed,int
long_name,max_gust_speed,Maximum gust,knots
data
ob_end_time,id_type,id,ob_hour_count,src_id,mean_wind_dir,mean_wind_speed,max_gust_dir,max_gust_speed,mean_wind_dir_q,mean_wind_speed_q,mean_wind_speed_j,meto_stmp_time
2024-01-01 00:00:00,WIND,1,1,7,230,9,240,20,6,6,NA,2024-01-01 00:05:00
2024-01-01 01:00:00,WIND,1,1,7,NA,NA,240,20,6,6,NA,2024-01-01 01:05:00
end data
`,
    rows: ["2024-01-01T00:00:00,4.63,230", "2024-01-01T01:00:00,,"],
  },
  "Environment Canada": {
    text: `"Station Name","Date/Time (LST)","Year","Month","Day","Time (LST)","Wind Dir (10s deg)","Wind Dir Flag","Wind Spd (km/h)","Wind Spd Flag","Wind Chill"
"A, B","2024-01-01 00:00","2024","01","01","00:00","27","","18","","-9"
"A, B","2024-01-01 01:00","2024","01","01","01:00","36","","99","",""
"A, B","2024-01-01 02:00","2024","01","01","02:00","0","","","M",""
`,
    rows: ["2024-01-01T00:00:00,5,270", "2024-01-01T01:00:00,27.5,0", "2024-01-01T02:00:00,,"],
  },
  SMHI: {
    text: `Stationsnamn;Stationsnummer;Mäthöjd (meter över marken)
Någonstans;99999;10.0

Parameternamn;Beskrivning;Enhet
Vindriktning;medelvärde 10 min, 1 gång/tim;grader
Vindhastighet;medelvärde 10 min, 1 gång/tim;meter per sekund

Tidsperiod (fr.o.m);Tidsperiod (t.o.m);Höjd (meter över havet)
1990-01-01 00:00:00;2024-01-01 00:00:00;3.0

Datum;Tid (UTC);Vindriktning;Kvalitet;Vindhastighet;Kvalitet;;Tidsutsnitt:
2024-01-01;00:00:00;208;G;2.0;G;;Kvalitetskontrollerade data
2024-01-01;01:00:00;360;G;3.5;Y
`,
    rows: ["2024-01-01T00:00:00,2,208", "2024-01-01T01:00:00,3.5,0"],
  },
  MeteoSwiss: {
    text: "station_abbr;reference_timestamp;fkl010h1;dkl010h0;fu3010h0\nXXX;13.01.2024 01:00;14.2;250;18\nXXX;13.01.2024 02:00;-;-;-\n",
    rows: ["2024-01-13T01:00:00,5,250", "2024-01-13T02:00:00,,"],
  },
  "Météo-France": {
    text: "NUM_POSTE;NOM_USUEL;LAT;AAAAMMJJHH;FF;QFF;DD;QDD;FXI;DXI;FF2;DD2\n20041001;ICI;41.9;2024010109;5.1;1;290;1;9;280;;\n",
    rows: ["2024-01-01T09:00:00,5.1,290"],
  },
  BoM: {
    text: `hm,Station Number,Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local time,Wind speed in km/h,Wind speed quality,Wind direction in degrees true,Wind direction quality,Speed of maximum windgust in last 10 minutes in  km/h,#
hm,  9999,2024,01,02,03,30, 18.0,N,140,N, 30.0,#
`,
    rows: ["2024-01-02T03:30:00,5,140"],
  },
  "BoM, with two clocks and flags": {
    text: `hm,Station Number,Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local time,Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local standard time,Wind speed in km/h,Wind speed quality,Wind direction in degrees true,Wind direction quality,#
hm,9999,2024,01,02,03,30,2024,01,02,02,30,18.0,N,140,S,#
hm,9999,2024,01,02,04,00,2024,01,02,03,00,90.0,W,150,Y,#
`,
    rows: ["2024-01-02T03:30:00,5,", "2024-01-02T04:00:00,,150"],
  },
  "NOAA ISD, abbreviated": {
    text: "  USAF  WBAN YR--MODAHRMN DIR SPD GUS SKC MAX\n029990 99999 195201010000 200  10 *** OVC ***\n029990 99999 195201010600 990  10 *** OVC  34\n",
    rows: ["1952-01-01T00:00:00,4.4704,200", "1952-01-01T06:00:00,4.4704,"],
  },
  "NOAA CO-OPS": {
    text: "Date Time, Speed, Direction, Direction, Gust, X, R \n2024-08-01 00:00,5.2,96.0,E,7.0,0,0\n",
    answers: { unit: "m/s" },
    rows: ["2024-08-01T00:00:00,5.2,96"],
  },
  INMET: {
    text: `ESTACAO:;ALGURES
DATA DE FUNDACAO:;07/05/00
Data;Hora UTC;VENTO, DIREÇÃO HORARIA (gr) (° (gr));VENTO, RAJADA MAXIMA (m/s);VENTO, VELOCIDADE HORARIA (m/s);
2020/01/01;0000 UTC;120;4,1;1,8;
2020/01/01;0100 UTC;130;4,1;,8;
`,
    rows: ["2020-01-01T00:00:00,1.8,120", "2020-01-01T01:00:00,0.8,130"],
  },
  AEMET: {
    text: `"Fecha y hora oficial","Velocidad del viento (km/h)","Dirección del viento","Racha (km/h)","Dirección de racha"
"30/01/2024 14:00","18","Sudoeste","30","Oeste"
"30/01/2024 13:00","0","Calma","30","Norte"
`,
    rows: ["2024-01-30T13:00:00,0,", "2024-01-30T14:00:00,5,225"],
  },
  KMA: {
    text: "지점,일시,풍속(m/s),풍향(16방위)\n999,2024-01-01 01:00,2.3,20\n999,2024-01-01 02:00,2.1,50\n",
    rows: ["2024-01-01T01:00:00,2.3,20", "2024-01-01T02:00:00,2.1,50"],
  },
  "ECA&D": {
    text: `17-21 FG   : wind speed in 0.1 m/s
23-27 Q_FG : Quality code for FG (0='valid'; 1='suspect'; 9='missing')

 SOUID,    DATE,   FG, Q_FG
100001,19500101,   46,    0
100001,19500102,  460,    1
`,
    rows: ["1950-01-01T00:00:00,4.6,", "1950-01-02T00:00:00,,"],
  },
  TMY3: {
    text: "Date (MM/DD/YYYY),Time (HH:MM),Wdir (degrees),Wdir source,Wdir uncert (code),Wspd (m/s),Wspd source,Wspd uncert (code)\n01/02/1998,24:00,280,A,7,3.6,A,7\n",
    rows: ["1998-01-03T00:00:00,3.6,280"],
  },
  "Meteostat, in bulk": {
    text: "year,month,day,hour,wdir,wdir_source,wspd,wspd_source\n2024,1,1,5,250,metar,18.0,metar\n",
    rows: ["2024-01-01T05:00:00,5,250"],
  },
  "FMI, in Finnish": {
    text: "Vuosi,Kuukausi,Päivä,Aika [Paikallinen aika],Keskituulen nopeus [m/s],Kovin keskituulen nopeus [m/s],Tuulen suunnan keskiarvo [°]\n2024,1,1,02:00,3.1,4,45\n",
    rows: ["2024-01-01T02:00:00,3.1,45"],
  },
  "a title over a column of values": {
    text: "Mean Wind Speed (km/h) - Somewhere\nYear,Month,Day,Value\n2024,1,1,18.0\n",
    rows: ["2024-01-01T00:00:00,5,"],
  },
  FMI: {
    text: "Year,m,d,Time,Time zone,Wind direction (deg),Gust speed (m/s),Wind speed (m/s)\n2024,4,23,4:00,UTC,200,7.7,5.2\n",
    rows: ["2024-04-23T04:00:00,5.2,200"],
  },
  "Taiwan CWB": {
    text: `* WD01 平均風風速(m/s)
* WD02 平均風風向(360 degree)
* WD03 最大平均風風速(m/s)
* WD04 最大平均風風向(360 degree)
# stno yyyymmddhh   WD01   WD02   WD03   WD04
999990 2024010124    8.5   40.0    9.9   50.0
999990 2024010201  -9991  -9991  -9991  -9991
`,
    rows: ["2024-01-02T00:00:00,8.5,40", "2024-01-02T01:00:00,,"],
  },
  Meteostat: {
    text: "time,temp,wdir,wspd,wpgt,pres\n2024-01-01 00:00:00,3.1,250,18.0,40.0,1010.0\n",
    rows: ["2024-01-01T00:00:00,5,250"],
  },
  "Open-Meteo": {
    text: `latitude,longitude,elevation,utc_offset_seconds,timezone
52.5,13.4,38.0,0,GMT

time,wind_gusts_10m (km/h),wind_speed_10m (km/h),wind_direction_100m (°),wind_direction_10m (°)
2024-01-01T00:00,40.0,18.0,260,250
`,
    rows: ["2024-01-01T00:00:00,5,250"],
  },
  "Campbell TOA5": {
    text: `"TOA5","Mast","CR1000","1234","CR1000.Std.32","CPU:wind.CR1","5678","Table10"
"TIMESTAMP","RECORD","WS_ms_Max","WS_ms_TMx","WS_ms_S_WVT","WindDir_D1_WVT","WindDir_SD1_WVT"
"TS","RN","meters/second","","meters/second","Deg","Deg"
"","","Max","TMx","WVc","WVc","WVc"
"2024-01-01 00:10:00",0,8.8,"2024-01-01 00:03:10",5.125,181.5,9.1
"2024-01-01 00:20:00",1,"NAN","2024-01-01 00:13:10","NAN","NAN","NAN"
`,
    rows: ["2024-01-01T00:10:00,5.125,181.5", "2024-01-01T00:20:00,,"],
  },
  NRG: {
    text: "Site Number:\t000001\nScale Factor:\t0.765\n\nData\nTimestamp\tCh1_Anem_80.00m_N_Avg_m/s\tCh1_Anem_80.00m_N_SD_m/s\tCh1_Anem_80.00m_N_Min_m/s\tCh13_Vane_78.00m_N_Avg_Deg\tCh13_Vane_78.00m_N_GustDir_Deg\n2024-01-01 00:10:00\t7.5\t0.8\t5.1\t200\t210\n",
    rows: ["2024-01-01T00:10:00,7.5,200"],
  },
  HOBO: {
    text: `"Plot Title: Pier"
"#","Date Time, GMT-07:00","Wind Speed, mph (LGR S/N: 1, SEN S/N: 2)","Gust Speed, mph (LGR S/N: 1, SEN S/N: 2)","Wind Direction, ø (LGR S/N: 1)"
1,01/30/24 11:50:00 PM,10.0,15.0,181.1
2,01/31/24 12:00:00 AM,0.0,1.0,90.0
`,
    rows: ["2024-01-30T23:50:00,4.4704,181.1", "2024-01-31T00:00:00,0,90"],
  },
  "Davis, with names over two rows": {
    text: "\t\tTemp\tHi\tWind\tWind\tWind\tHi\tHi\nDate\tTime\tOut\tTemp\tSpeed\tDir\tRun\tSpeed\tDir\n1/30/2024\t1:30 p\t5.0\t5.1\t3.1\tWSW\t2.0\t8.0\tW\n",
    answers: { unit: "m/s" },
    rows: ["2024-01-30T13:30:00,3.1,247.5"],
  },
  "a logger with day of year and hhmm": {
    text: "Year,DOY,HHMM,WS,WD\n2024,60,50,3.5,100\n2024,60,2400,4.5,110\n",
    rows: ["2024-02-29T00:50:00,3.5,100", "2024-03-01T00:00:00,4.5,110"],
  },
  "a German spreadsheet": {
    text: "Messung Brücke;;;;\n;;;;\nDatum;Uhrzeit;Windgeschwindigkeit;Windböe;Windrichtung\n;;km/h;km/h;\n30.01.2024;14:00;18,0;30,5;NNO\n30.01.2024;15:00;-9999;1,0;O\n;;;;\n",
    rows: ["2024-01-30T14:00:00,5,22.5", "2024-01-30T15:00:00,,90"],
  },
  "groups over mean and max": {
    text: ",Wind speed (kt),,Direction\nTime,Max,Mean,deg\n2024-01-30 14:00,20,9,45\n",
    rows: ["2024-01-30T14:00:00,4.63,45"],
  },
  "fixed width, with blanks": {
    text: `Speeds in knots

Date       Time   Wind speed   Direction
---------- -----  ----------   ---------
2024-01-30 14:00         9.0         270
2024-01-30 15:00                      80
2024-01-30 16:00        18.0          10
`,
    rows: ["2024-01-30T14:00:00,4.63,270", "2024-01-30T15:00:00,,80", "2024-01-30T16:00:00,9.26,10"],
  },
  "spaces, with one name over date and clock": {
    text: "time speed (km/h) direction (deg)\n2024-01-30 14:00 18,0 270\n",
    rows: ["2024-01-30T14:00:00,5,270"],
  },
  "tabs typed to line up": {
    text: "time\t\t\tspeed\tdir\n2024-01-30 14:00\t3.5\t20\n",
    rows: ["2024-01-30T14:00:00,3.5,20"],
  },
  "R, with row names": {
    text: '"date","ws","wd"\n"1",2024-01-30 00:00:00,1.5,20\n"2",2024-01-30 01:00:00,NA,300\n',
    rows: ["2024-01-30T00:00:00,1.5,20", "2024-01-30T01:00:00,,300"],
  },
  "no header": {
    text: "2024 01 30 22 -5 270 46\n2024 01 30 23 -6 280 -9999\n",
    answers: { speed: "7", direction: "6", unit: "0.1 m/s" },
    rows: ["2024-01-30T22:00:00,4.6,270", "2024-01-30T23:00:00,,280"],
  },
};
