package org.covertour.io.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.io.columns.FileRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headers and coordinates as people lay them out. Each layout gives the same villages, with just the warnings listed. */
class TableLayoutsTest extends TableFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ID,Village,Coordinates,,Population~,,Latitude,Longitude,                     | V{i},{n},-{y},-{x},{p}         | ``
            ,,Coordinates,,~ID,Village,Latitude,Longitude,Population                     | V{i},{n},-{y},-{x},{p}         | ``
            Code,Localité,Coordonnées,,Population,,~,,X,Y,Hommes,Femmes,Total            | V{i},{n},-{x},-{y},{h},{h},{p} | ``
            ,,,,Población,,~id,nombre,latitud,longitud,Hombres,Mujeres,Total             | V{i},{n},-{y},-{x},{h},{h},{p} | ``
            Nome,Latitude,Longitude,População,~,,,2010,2022                              | {n},-{y},-{x},{h},{p}          | column-guessed
            Name,Lat,Lon,Households,,Population,~,,,Poor,Total,Under 5,Total             | {n},-{y},-{x},4,50,{h},{p}     | ``
            Name,GPS,GPS,Population~Name,Lat,Lon,Population                              | {n},-{y},-{x},{p}              | ``
            Village,,Location,,People~Code,Name,Lat,Long,                                | V{i},{n},-{y},-{x},{p}         | ``
            Annex 2~~Name,Position,,Population~,Breite,Länge,                            | {n},-{y},-{x},{p}              | title-skipped
            Name,Latitude,Longitude,Population~,(decimal degrees),(decimal degrees),(no) | {n},-{y},-{x},{p}              | ``
            Name,Latitude,Longitude,Population~Nom,Latitude,Longitude,Habitants          | {n},-{y},-{x},{p}              | ``
            Name,Latitude,Longitude,Population~(1),(2),(3),(4)                           | {n},-{y},-{x},{p}              | ``
            Name,Latitude,,,Longitude,,,Population~,S,,,W,,,~,D,M,S,D,M,S,               | {n},12,{m},36,45,{m},36,{p}    | ``
            Village,Latitude,Longitude,Total~name,,,population                           | {n},-{y},-{x},{p}              | ``
            name,lat,lon,pop~-,deg,deg,-                                                 | {n},-{y},-{x},{p}              | ``
            `#loc+name,#geo+lat,#geo+lon,#population~Place,Lat,Lon,Size`                 | {n},-{y},-{x},{p}              | ``
            Village,GPS,,People~,,,-~,Lat,Lon,                                           | {n},-{y},-{x},{p}              | ``
            District:,Hills~Year,2024~name,lat,lon,pop                                   | {n},-{y},-{x},{p}              | title-skipped
            ,,Villages of the hills by size,~name,lat,lon,pop                            | {n},-{y},-{x},{p}              | title-skipped
            Place,Lat,Lon,Population~#loc+name,#geo+lat,#geo+lon,#population             | {n},-{y},-{x},{p}              | ``
            Jina,Kaskazini,Mashariki,Ke,Wote~#loc +name,#geo +lat,#geo +lon,#population +f,#population +total | {n},-{y},-{x},{h},{p} | ``
            `#adm1+name,#loc+name,#geo+lon,#geo+lat,#population`                         | Hills,{n},-{x},-{y},{p}        | ``
            Name,Where,Notes,Size~#loc+name,#geo+coord,,#population                      | {n},"-{y},-{x}",,{p}           | axes-guessed
            ``                                                                           | V{i},{n},-{y},-{x},{p}         | axes-guessed no-header
            ``                                                                           | {n};{x} W;{y} S;{p}            | no-header
            ``                                                                           | {n},{y},S,{x},W,{p}            | no-header
            Villages                                                                     | {i},{n},{p},-{y} -{x} 0 5      | title-skipped no-header
            """)
    void aHeaderIsFoundAndJoined(String header, String row, String warnings) throws IOException {
        District district = table(header + "~" + rows(row));

        assertVillages(district);
        assertThat(codes(district)).isEqualTo(warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Lat_Deg,Lat_Min,Lat_Sec,Long_Deg,Long_Min,Long_Sec            | -12,{m},36,-45,{m},36       | ``
            LatD,LatM,LatS,LatH,LonD,LonM,LonS,LonH                       | 12,{m},36,S,45,{m},36,W     | ``
            LATDEG,LONDEG,LATMIN,LONMIN                                   | -12,-45,{m}.6,{m}.6         | ``
            Grados latitud,Minutos latitud,Segundos latitud,Grados longitud,Minutos longitud,Segundos longitud | -12,{m},36,-45,{m},36 | ``
            Latitude (S),Min,Sec,Longitude (O),Min,Sec                    | 12,{m},36,45,{m},36         | ``
            Latitude,,,,Longitude,,,                                      | 12,{m},36,S,45,{m},36,W     | ``
            Lat °,Lat ',Lat '',Lon °,Lon ',Lon ''                         | -12°,{m}',36'',-45°,{m}',36'' | ``
            Latitude,N/S,Longitude,E/W                                    | {y},S,{x},W                 | ``
            NS,Latitude,EW,Longitude                                      | s,{y},w,{x}                 | ``
            Latitude,Longitude,N/S,E/O                                    | {y},{x},Sud,Ouest           | ``
            lat,lat_dir,lon,lon_dir                                       | {y},South,{x},West          | ``
            Latitude,Hemisfério,Longitude,Hemisfério                      | {y},Sul,{x},Oeste           | ``
            GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude       | S,{y},W,{x}                 | ``
            Latitude,Longitude,Hemisphere                                 | {y},{x},SW                  | ``
            Latitude,Pole,Longitude,Meridian                              | {y},S,{x},W                 | ``
            South,°W                                                      | {y},{x}                     | ``
            S_deg,S_min,W_deg,W_min                                       | 12,{m}.6,45,{m}.6           | ``
            lat_d,lat_m,lon_d,lon_m                                       | -12,-{m}.6,-45,-{m}.6       | ``
            Latitud Sur,Longitud Oeste                                    | {y},{x}                     | ``
            South latitude,West longitude                                 | {y},{x}                     | ``
            Lat (°S),Long (°W)                                            | -{y},-{x}                   | ``
            LAT_S,LONG_W                                                  | {y},{x}                     | ``
            Latitude (N),Longitude (E)                                    | -{y},-{x}                   | ``
            Latitude (N/S),Longitude (E/W)                                | -{y},-{x}                   | ``
            Region,Latitude,Vacuna,Longitude                              | North,-{y},N,-{x}           | ``
            Latitude,Longitude                                            | {x}W,{y}S                   | ``
            Lattitude,Longtitude                                          | -{y},-{x}                   | ``
            Широта,Долгота                                                | -{y},-{x}                   | ``
            POINT_X,POINT_Y                                               | -{x},-{y}                   | ``
            GPS                                                           | "-{y}, -{x}"                | ``
            Lon/Lat                                                       | -{x} -{y}                   | ``
            Ubicación                                                     | 12°{m}'36''S 45°{m}'36''O   | ``
            Coordenadas                                                   | -{y};-{x}                   | axes-guessed
            Coordinates,                                                  | -{y},-{x}                   | axes-guessed
            store,_store_latitude,_store_longitude,_store_altitude        | -{y} -{x} 9 4,-{y},-{x},9   | ``
            lat_dms,lon_dms,lat_dd,lon_dd                                 | 12 {m} 36 S,45 {m} 36 W,-{y},-{x} | ``
            X,Y,Longitude,Latitude                                        | 48{p}0,866{p}0,-{x},-{y}    | ``
            Clinic Lat,Clinic Lon,Village Lat,Village Lon                 | -12.{i},-45.{i},-{y},-{x}   | coordinates-guessed
            lat_fosa,lat_village,lon_village,lon_fosa                     | -12.5,-{y},-{x},-45.5       | coordinates-guessed
            lat1,lon1,lat2,lon2                                           | -12.5,-45.5,-{y},-{x}       | coordinates-guessed
            Latitude,Longitude,Latitud comunidad,Longitud comunidad       | -12.5,-45.5,-{y},-{x}       | coordinates-guessed
            hf_lat,hf_lon,lat,lon                                         | -12.{i},-45.{i},-{y},-{x}   | coordinates-guessed
            Facility,Lat,Lon,Village,Lat,Lon                              | F{i},-12.{i},-45.{i},{n},-{y},-{x} | coordinates-guessed
            Facility lat,Facility lon,Village GPS                         | -12.5,-45.5,-{y} -{x}       | coordinates-guessed
            Facility lat,Facility lon,Village X,Village Y                 | -12.5,-45.5,-{x},-{y}       | coordinates-guessed
            """)
    void coordinatesAreReadInEveryLayout(String header, String cells, String warnings) throws IOException {
        District district = table("name," + header + ",population~" + rows("{n}," + cells + ",{p}"));

        assertVillages(district);
        assertThat(codes(district)).isEqualTo(warnings);
    }

    @Test
    void twoPairsThatNothingTellsApartAreRefusedUntilOneIsChosen() throws IOException {
        DistrictFiles files = demand("name,lat_a,lon_a,lat_b,lon_b,pop~" + rows("{n},-12.{i},-45.{i},-{y},-{x},{p}"));

        assertThat(refusal(files, "{}")).contains("lat_a and lon_a; lat_b and lon_b", "field demand.y=lat_b");
        assertVillages(read(files, "{'field':{'demand.y':'lat_b'}}"));
    }

    @Test
    void aLayerOfSitesTakesTheFacilitysPair() throws IOException {
        DistrictFiles files = demand(
                "name,Clinic Lat,Clinic Lon,Village Lat,Village Lon,pop~" + rows("{n},-12.5,-45.5,-{y},-{x},{p}"));

        District district = read(files.with(FileRole.SITES, folder.resolve("v.csv")), "{}");

        assertVillages(district);
        assertThat(district.sites()).allMatch(site -> site.location().x == -45.5);
    }

    @Test
    void theOrderInOneCellCanBeChosen() throws IOException {
        assertVillages(read(demand("name,where,pop~" + rows("{n},-{x} -{y},{p}")), "{'field':{'lonLat':'where'}}"));
    }

    @Test
    void aGeoNamesFileGivesItsPopulatedPlaces() throws IOException {
        String row =
                "70{i}\t{n}\t{n}\t\"Old\" {n},B\t-{y}\t-{x}\tP\tPPL\tBR\t\t05\t\t\t\t{p}\t\t700\tAmerica/Bahia\t2020-01-02";

        District district =
                table(rows(row) + rows(row.replace("P\tPPL", "H\tSTM").replace("70{i}", "9"), 0, 1));

        assertVillages(district);
        assertThat(district.demand().get(0).id()).isEqualTo("701");
        assertThat(codes(district)).isEqualTo("landmark-skipped");
    }

    @Test
    void theLowestHeadingStillNamesItsColumn() throws IOException {
        DistrictFiles files = demand(",,Survey,,,~id,name,lat,lon,Souls,Ward~" + rows("V{i},{n},-{y},-{x},{p},A"));

        assertVillages(read(files, "{'field':{'population':'souls'},'where':{'Ward':'A'}}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,lat,lon~Ford,not found,not found~Heath,1.5,2.5     | row 2, lon, "not found": this is not a coordinate
            name,lat_d,lat_m,lon_d,lon_m~a,1,75,2,5~b,1,5,2,5~c,1,6,2,6 | row 2, lat_d, "1": its minutes and seconds do not fit
            name,lat,N/S,lon~a,1.5,,2.5~b,1.5,S,2.5                 | row 2, N/S: the hemisphere is missing
            name,lat,lon~a,1.5N,2.5N                                | its hemisphere does not fit
            name,lat,Longitude (W)~a,5.5,0.1~b,5.5,-0.1             | some values have a minus sign
            name,gps~a,1.5 2.5~b,1.5~c,1.6 2.6                      | row 3, gps, "1.5": this is not two coordinates
            name,lat,lon,pop~a,1.5,2.5,1,200~b,1.5,2.5,300          | has more values than the header has names
            """)
    void whatCannotBeToldIsRefused(String lines, String message) throws IOException {
        assertThat(refusal(demand(lines), "{}")).contains(message);
    }

    @Test
    void lettersThatOnlyLookLikeHemispheresChangeNothing() throws IOException {
        assertThat(table("lat_s,lon_s~1.5,2.5").demand())
                .map(Settlement::location)
                .allMatch(at -> at.y == 1.5);
        assertThat(table("Latitude(s),Longitude~1.5,2.5").demand().get(0).location().y)
                .isEqualTo(1.5);
        assertThat(table("Breite;Länge~48°30'N;11°30'O").demand().get(0).location().x)
                .isEqualTo(11.5);
    }
}
