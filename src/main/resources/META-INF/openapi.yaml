# The schemas Settings, GivenSettings and SettingsOf... are not here: the build writes them from the declared settings
# (app.SettingSchemas), and they are merged with this file. The page's types are generated from both.
openapi: 3.1.0
info:
  title: Covertour
  version: "1"
  description: Stores districts, plans them, and gives the plans back. Distances are metres, or a problem file's own unit.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security:
  - {}
  - token: []
  - session: []
paths:
  /api/districts:
    get:
      operationId: listDistricts
      summary: The stored districts, newest first
      responses:
        "200":
          description: Their summaries, without warnings
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/DistrictSummary"}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: uploadDistrict
      summary: Store a district or a problem file
      parameters:
        - {$ref: "#/components/parameters/FileName"}
        - {name: layer, in: query, description: "In place of a body, a layer of the hosting server's own", schema: {type: string}}
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "201": {$ref: "#/components/responses/District"}
        default: {$ref: "#/components/responses/Error"}
  /api/imports:
    post:
      operationId: importDistrict
      summary: Store a district, and follow its reading. Closing the connection cancels it.
      parameters:
        - {$ref: "#/components/parameters/FileName"}
        - {name: preview, in: query, description: "Store nothing, and end with the event preview", schema: {type: boolean}}
        - {name: outline, in: query, description: "Import nothing, and end with the event outline", schema: {type: boolean}}
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "200":
          description: The events progress, and then district with the summary, or error with the problem
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Error"}
  /api/previews:
    post:
      operationId: previewUpload
      summary: Show how an upload would be read, and store nothing
      parameters: [{$ref: "#/components/parameters/FileName"}]
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "200":
          description: Each layer's columns, first rows and thinned geometry. Bad data is reported under faults.
          content: {application/json: {schema: {$ref: "#/components/schemas/Preview"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/districts/{id}:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: getDistrict
      summary: A district as GeoJSON, or its problem file
      parameters:
        - {name: terrain, in: query, description: "With false, the terrain has no grids and barriers", schema: {type: boolean}}
      responses:
        "200":
          description: The district
          content:
            application/geo+json: {schema: {$ref: "#/components/schemas/DistrictGeoJson"}}
            application/json: {schema: {$ref: "#/components/schemas/ProblemFile"}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteDistrict
      summary: Delete a district and its runs
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Error"}
  /api/districts/{id}/summary:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: getDistrictSummary
      summary: A district's counts and the warnings of its import
      responses:
        "200": {$ref: "#/components/responses/District"}
        default: {$ref: "#/components/responses/Error"}
  /api/districts/{id}/road-pieces:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: getRoadPieces
      summary: The pieces that the district's roads fall into
      parameters:
        - {name: depot, in: query, schema: {type: string}}
        - {name: base, in: query, description: "An id, a name or existing", schema: {type: array, items: {type: string}}}
        - {name: roadTolerance, in: query, schema: {type: number, minimum: 0, maximum: 1000}}
      responses:
        "200":
          description: A feature for each piece, with the properties connected, metres and sites
          content: {application/geo+json: {schema: {$ref: "#/components/schemas/FeatureCollection"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/districts/{id}/runs:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: listRuns
      summary: A district's runs, newest first
      responses:
        "200": {$ref: "#/components/responses/Runs"}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: startRun
      summary: Queue a run
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/RunRequest"}}}
      responses:
        "202": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Error"}
  /api/runs:
    post:
      operationId: startRuns
      summary: Queue a run for each of many districts, all or none
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [districts]
              properties:
                districts: {type: array, minItems: 1, items: {type: string}}
                request: {$ref: "#/components/schemas/RunRequest"}
      responses:
        "202": {$ref: "#/components/responses/Runs"}
        default: {$ref: "#/components/responses/Error"}
  /api/runs/{id}:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: getRun
      summary: A run, with its best result so far
      responses:
        "200": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Error"}
    patch:
      operationId: renameRun
      summary: Rename a run
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [name], properties: {name: {type: [string, "null"], maxLength: 200}}}
      responses:
        "200": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteRun
      summary: Stop and delete a run
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Error"}
  /api/runs/{id}/events:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: followRun
      summary: Follow a run
      responses:
        "200":
          description: The events progress, result and end. The current state comes first.
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Error"}
  /api/runs/{id}/export:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: exportRun
      summary: Download the run's plans, or a printable report
      parameters:
        - {name: format, in: query, required: true, schema: {type: string, enum: [pdf, xlsx, ics, gpx, kml, geojson, gpkg, csv, html, tif]}}
        - {$ref: "#/components/parameters/Plan"}
        - {name: route, in: query, description: "Only this team's route, from 1", schema: {type: integer, minimum: 1}}
        - {name: table, in: query, description: For csv, schema: {type: string, enum: [stops, allocation, summary, routes, walks, sessions, days, villages, budget, changes, catchments, bands], default: stops}}
        - {name: base, in: query, description: Only the teams of this site, schema: {type: string}}
        - {name: team, in: query, description: Only this kind of team, schema: {type: string}}
        - {name: member, in: query, description: "With team: only this one of them, from 1", schema: {type: integer, minimum: 1}}
        - {name: day, in: query, description: "Only this working day, by its number or its date", schema: {type: string}}
        - {name: lang, in: query, description: "For pdf, ics and gpx", schema: {type: string, enum: [en, fr, es], default: en}}
        - {name: paper, in: query, description: For pdf, schema: {type: string, enum: [a4, letter], default: a4}}
        - {name: sheets, in: query, description: "For pdf: any of summary, teams and villages, with commas between. Default: all, but no summary of a part of the plan", schema: {type: string}}
      responses:
        "200":
          description: The file, as an attachment
          content: {"*/*": {schema: {$ref: "#/components/schemas/File"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/runs/{id}/itinerary:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: getItinerary
      summary: A plan's routes along the roads, with their clock times
      parameters: [{$ref: "#/components/parameters/Plan"}]
      responses:
        "200":
          description: A route for each team
          content: {application/json: {schema: {$ref: "#/components/schemas/Itinerary"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/runs/{id}/access-map:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: getAccessMap
      summary: A plan's catchments, where people walk over terrain
      parameters: [{$ref: "#/components/parameters/Plan"}]
      responses:
        "200":
          description: The catchments, and the bounds and colours of the picture of walking times
          content: {application/json: {schema: {$ref: "#/components/schemas/AccessMap"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/runs/{id}/access-map.png:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: getAccessPicture
      summary: The minutes to the nearest stop, as a picture in Web Mercator
      parameters: [{$ref: "#/components/parameters/Plan"}]
      responses:
        "200":
          description: Clear where nobody walks, or beyond the last colour
          content: {image/png: {schema: {type: string, format: binary}}}
        default: {$ref: "#/components/responses/Error"}
  /api/runs/{id}/moves:
    parameters: [{$ref: "#/components/parameters/Id"}]
    post:
      operationId: tryMoves
      summary: Say what moving sessions would break and cost, and change nothing
      parameters: [{$ref: "#/components/parameters/Plan"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [moves]
              properties:
                moves: {type: array, maxItems: 1000, description: Made in turn, items: {$ref: "#/components/schemas/Move"}}
      responses:
        "200":
          description: The routes after the moves, and the rules that they break
          content: {application/json: {schema: {$ref: "#/components/schemas/MoveTrial"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/runs/{id}/stop:
    parameters: [{$ref: "#/components/parameters/Id"}]
    post:
      operationId: stopRun
      summary: Stop a run and keep its best plan
      responses:
        "202": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Error"}
  /ogc:
    get:
      operationId: getLayers
      summary: The landing page of OGC API - Features, which describes its own routes at /ogc/api
      responses:
        "200":
          description: Links to the layers
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Error"}
  /api/config:
    get:
      operationId: getConfig
      summary: The server's version, kind of sign-in, limits and base map
      security: []
      responses:
        "200":
          description: The settings
          content: {application/json: {schema: {$ref: "#/components/schemas/Config"}}}
  /api/me:
    get:
      operationId: getUser
      summary: Who is signed in
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Error"}
  /api/session:
    post:
      operationId: signIn
      summary: Trade an access token for a session cookie
      security: []
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [token], properties: {token: {type: string}}}}}
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: signOut
      summary: End the session
      responses:
        "204": {description: Ended}
  /api/session/oidc:
    get:
      operationId: signInAtProvider
      summary: Send a browser to the OpenID Connect provider
      security: []
      parameters: [{name: return, in: query, description: The page's fragment to come back to, schema: {type: string}}]
      responses:
        "303": {description: To the provider}
        default: {$ref: "#/components/responses/Error"}
  /api/session/callback:
    get:
      operationId: returnFromProvider
      summary: Where the provider sends the browser back
      security: []
      parameters:
        - {name: code, in: query, schema: {type: string}}
        - {name: state, in: query, schema: {type: string}}
      responses:
        "303": {description: To the page with a session cookie}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: An access token or the provider's JWT}
    session: {type: apiKey, in: cookie, name: covertour-session}
  parameters:
    Id: {name: id, in: path, required: true, schema: {type: string}}
    Plan: {name: plan, in: query, description: "A plan's number, from 1, or hand", schema: {type: string}}
    FileName: {name: name, in: query, description: The name of a file that is sent as the body, schema: {type: string}}
  requestBodies:
    Upload:
      description: >-
        GeoJSON, Esri JSON, TopoJSON, FlatGeobuf, GeoPackage, Shapefile, KML, GPX, CSV, xlsx, xls or ODS, zipped or not;
        or a problem file
      required: true
      content:
        application/octet-stream: {schema: {$ref: "#/components/schemas/File"}}
        multipart/form-data:
          schema:
            type: object
            description: Either district, or layers. Repeat a part for the files of a loose Shapefile.
            properties:
              district: {$ref: "#/components/schemas/File"}
              sites: {$ref: "#/components/schemas/File"}
              demand: {$ref: "#/components/schemas/File"}
              roads: {$ref: "#/components/schemas/File"}
              boundary: {$ref: "#/components/schemas/File"}
              travel: {$ref: "#/components/schemas/File"}
              access: {$ref: "#/components/schemas/File"}
              facilities: {$ref: "#/components/schemas/File"}
              osm: {$ref: "#/components/schemas/File"}
              population: {$ref: "#/components/schemas/File"}
              elevation: {$ref: "#/components/schemas/File"}
              land-cover: {$ref: "#/components/schemas/File"}
              friction: {$ref: "#/components/schemas/File"}
              barriers: {$ref: "#/components/schemas/File"}
              options: {$ref: "#/components/schemas/ImportOptions"}
  responses:
    District:
      description: The district's summary, with warnings
      content: {application/json: {schema: {$ref: "#/components/schemas/DistrictSummary"}}}
    Run:
      description: The run
      content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}
    Runs:
      description: The runs, without results
      content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Run"}}}}
    User:
      description: The user
      content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}
    Error:
      description: An error, as in RFC 9457
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    File: {type: string, format: binary}
    Geometry: {type: object, description: "A GeoJSON geometry, as in RFC 7946"}
    FeatureCollection: {type: object, description: "GeoJSON features, as in RFC 7946"}
    Config:
      type: object
      required: [version, signIn, maxUploadBytes, maxTimeLimitSeconds, baseMap]
      properties:
        version: {type: string}
        signIn: {type: string, enum: [none, token, oidc]}
        maxUploadBytes: {type: integer, format: int64}
        maxTimeLimitSeconds: {type: integer}
        baseMap: {oneOf: [{$ref: "#/components/schemas/BaseMap"}, {type: "null"}]}
    BaseMap:
      type: object
      required: [url]
      properties:
        url: {type: string}
        attribution: {type: string}
    User:
      type: object
      required: [name, role]
      properties:
        name: {type: string}
        role: {type: string, enum: [viewer, planner, admin]}

    # Districts
    DistrictSummary:
      type: object
      required: [id, name, kind, sites, demand, roads, example, owner, createdAt]
      properties:
        id: {type: string}
        name: {type: string}
        kind: {type: string, enum: [district, problem]}
        sites: {type: integer}
        demand: {type: integer}
        roads: {type: integer}
        example: {type: boolean}
        owner: {type: string}
        createdAt: {type: string, format: date-time}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        steps: {type: array, description: "What was read of an extract and of grids, and what was assumed", items: {type: string}}
        layers:
          type: array
          description: How each file of the upload was read, without its rows. Absent in the list.
          items: {$ref: "#/components/schemas/LayerPreview"}
    DistrictGeoJson:
      description: Each feature has a role, and a place has the properties of a ProblemPlace.
      allOf:
        - {$ref: "#/components/schemas/FeatureCollection"}
        - type: object
          properties:
            name: {type: string}
            attribution: {type: string}
            terrain:
              type: object
              description: What people walk over, packed
              properties: {cellMetres: {type: number}, landClasses: {type: array, items: {type: string}}}
            scenario: {$ref: "#/components/schemas/Scenario"}
    ProblemFile:
      allOf:
        - {$ref: "#/components/schemas/Scenario"}
        - type: object
          required: [metric, sites]
          properties:
            format: {const: covertour-problem/1}
            name: {type: string}
            metric: {type: string, enum: [geodesic, planar, planar-rounded]}
            attribution: {type: string}
            sites: {type: array, items: {$ref: "#/components/schemas/ProblemPlace"}}
            demand: {type: array, items: {$ref: "#/components/schemas/ProblemPlace"}}
            travel: {description: Given distances from site to site}
            access: {description: Given distances from point to site}
    ProblemPlace:
      type: object
      required: [id]
      properties:
        id: {type: string}
        name: {type: string}
        x: {type: number}
        y: {type: number}
        required: {type: boolean}
        existing: {type: boolean}
        fixedCost: {type: number}
        variableCost: {type: number}
        capacity: {type: number}
        setupMinutes: {type: number}
        visits: {type: integer}
        weekdays: {type: array, description: Its only days for sessions, items: {type: string, examples: [Mon]}}
        visitDays: {type: array, description: Sets of days to choose from, items: {type: array, items: {type: integer}}}
        unlisted: {type: boolean, description: "A square of a population grid, far from every village"}
        population: {type: number}
        importance: {type: number}

    # Imports
    LayerRole: {type: string, enum: [district, sites, facilities, demand, roads, boundary, travel, access, osm, population, elevation, land-cover, friction, barriers]}
    ImportOptions:
      type: object
      description: A property or a column may have a part before it, as in demand.population.
      properties:
        name: {type: string}
        field: {type: object, description: Property to column, additionalProperties: {type: string}}
        where:
          type: object
          description: Column to the values to keep
          additionalProperties: {type: [array, string], items: {type: string}}
        layer: {type: object, description: Part to the layer of its file, additionalProperties: {type: string}}
        crs: {$ref: "#/components/schemas/ForEachPart"}
        encoding: {$ref: "#/components/schemas/ForEachPart"}
        keep:
          type: array
          description: The doubts to overrule, each by its key or by its kind
          items: {type: string}
        clip: {type: boolean, description: Keep only what is inside the boundary}
        distanceUnit: {type: string, description: Of the tables of distances, enum: [m, km, mi]}
        area: {type: string, description: The administrative area of an OpenStreetMap extract to keep}
        bbox: {type: [string, array], description: "The box to keep: west, south, east, north", items: {type: number}}
        cell: {type: [number, string], description: The side of the squares that a population grid is gathered into}
        settlementDistance: {type: [number, string], description: How far from a village a grid's people still belong to it}
        terrainCell: {type: [number, string], description: The side of a cell of the terrain}
    ForEachPart:
      description: One value for all parts, or one for each
      oneOf: [{type: string}, {type: object, additionalProperties: {type: string}}]
    Preview:
      type: object
      required: [name, problemFile, sites, demand, layers, warnings, faults]
      properties:
        name: {type: string}
        problemFile: {type: boolean}
        sites: {type: integer}
        demand: {type: integer}
        layers: {type: array, items: {$ref: "#/components/schemas/LayerPreview"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Outline:
      type: object
      description: What an extract and grids cover, told without importing them
      required: [areas, extents, warnings, faults]
      properties:
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        areas:
          type: array
          description: The extract's administrative areas
          items:
            type: object
            required: [name, area]
            properties:
              name: {type: string}
              area: {type: string, description: What to give as the option area}
              level: {type: [integer, "null"]}
              bbox: {$ref: "#/components/schemas/Box"}
        extents:
          type: object
          description: Part to the box that its files cover
          additionalProperties: {$ref: "#/components/schemas/Box"}
    Box: {type: array, description: "West, south, east and north, in degrees", items: {type: number}, minItems: 4, maxItems: 4}
    LayerPreview:
      type: object
      required: [role]
      properties:
        role: {$ref: "#/components/schemas/LayerRole"}
        file: {type: string}
        format: {type: [string, "null"]}
        layers: {type: array, description: All that the file has, items: {type: string}}
        layer: {type: [string, "null"]}
        crs: {type: [string, "null"]}
        columns:
          type: array
          items:
            type: object
            required: [name, values, more]
            properties:
              name: {type: string}
              values: {type: array, items: {type: string}}
              more: {type: boolean, description: Whether it has other values too}
        fields: {type: object, description: Property to column, additionalProperties: {type: [string, "null"]}}
        total: {type: integer}
        kept: {type: integer}
        people: {type: number, description: "The sum of the populations, where a column gives them"}
        doubts: {type: array, items: {$ref: "#/components/schemas/Doubt"}}
        rows: {type: array, items: {type: array, items: {type: string}}}
        features: {$ref: "#/components/schemas/FeatureCollection"}
    Doubt:
      type: object
      description: A row that was left out, or a column that was filled. Its key among the options' keep overrules that.
      required: [kind, key, label, kept]
      properties:
        kind: {type: string, enum: [strays, totals, notes, landmarks, blanks]}
        key: {type: string}
        label: {type: string}
        kept: {type: boolean}

    # Settings
    Scenario:
      allOf:
        - {$ref: "#/components/schemas/Settings"}
        - type: object
          properties:
            teams: {oneOf: [{$ref: "#/components/schemas/SettingsOfTeams"}, {type: array, items: {$ref: "#/components/schemas/SettingsOfTeams"}}]}
            calendar: {$ref: "#/components/schemas/SettingsOfCalendar"}
            prices: {$ref: "#/components/schemas/SettingsOfPrices"}
            objective: {$ref: "#/components/schemas/Criterion"}
            edits: {$ref: "#/components/schemas/Edits"}
    RunRequest:
      description: A setting that is given replaces the district's own, and null clears it.
      allOf:
        - {$ref: "#/components/schemas/GivenSettings"}
        - type: object
          properties:
            name: {type: string, maxLength: 200}
            teams:
              description: A list replaces the district's kinds of team, and an object changes each of them.
              oneOf:
                - {$ref: "#/components/schemas/GivenSettingsOfTeams"}
                - {type: array, items: {$ref: "#/components/schemas/GivenSettingsOfTeams"}}
                - {type: "null"}
            calendar: {oneOf: [{$ref: "#/components/schemas/GivenSettingsOfCalendar"}, {type: "null"}]}
            prices: {oneOf: [{$ref: "#/components/schemas/GivenSettingsOfPrices"}, {type: "null"}]}
            objective: {oneOf: [{$ref: "#/components/schemas/Criterion"}, {type: "null"}]}
            edits: {oneOf: [{$ref: "#/components/schemas/Edits"}, {type: "null"}]}
            solver: {type: string, enum: [auto, exact, heuristic]}
            timeLimitSeconds: {type: [number, "null"], exclusiveMinimum: 0}
            seed: {type: integer, format: int64}
            pareto: {type: integer, minimum: 1, description: Up to so many non-dominated plans}
            payoff: {type: boolean, description: The best plan for each objective alone}
            radii: {type: array, items: {type: [number, string], examples: [5000, 5km]}}
            whatIf: {type: boolean, description: Say what losing each stop would do}
            handPlan: {$ref: "#/components/schemas/GivenPlan"}
            teamsNeeded: {type: boolean, description: "Find how few teams of each kind will do, in place of their counts"}
            startFrom: {$ref: "#/components/schemas/GivenPlan"}
            reshuffle: {type: boolean, description: Let the sessions of startFrom move freely}
            frozenUntil:
              type: [string, integer]
              description: Every trip of startFrom that has begun by this date or day stays as it is.
            locked:
              type: array
              description: Sessions that must be held by this team on this day
              items: {$ref: "#/components/schemas/SessionSlot"}
    Criterion:
      type: object
      properties:
        method: {type: string, enum: [global-criterion, weighted-sum]}
        p: {oneOf: [{type: number, minimum: 1}, {const: inf}]}
        weights: {type: array, items: {$ref: "#/components/schemas/PerObjective"}}
    PerObjective:
      type: object
      properties:
        tourLength: {type: number}
        buildingCost: {type: number}
        backupCoverage: {type: number}
        allocationDistance: {type: number}
        uncoveredPopulation: {type: number}
    Edits:
      type: object
      description: Changes for one run alone, by the places' ids
      properties:
        sites: {type: object, additionalProperties: {$ref: "#/components/schemas/SiteEdit"}}
        demand:
          type: object
          additionalProperties: {type: object, properties: {population: {type: number}, importance: {type: number}}}
    SiteEdit:
      type: object
      description: A change to a site; or a new site, if the district has none of that id
      properties:
        name: {type: string}
        required: {type: boolean}
        banned: {type: boolean}
        existing: {type: boolean}
        fixedCost: {type: number}
        variableCost: {type: number}
        capacity: {type: number}
        setupMinutes: {type: number}
        visits: {type: integer}
        weekdays: {type: array, description: Its only days for sessions, items: {type: string, examples: [Mon]}}
        visitDays: {type: array, description: Sets of days to choose from, items: {type: array, items: {type: integer}}}
        x: {type: number}
        y: {type: number}
    GivenPlan:
      type: object
      required: [routes]
      properties:
        routes:
          type: array
          items: {oneOf: [{type: array, items: {type: string}}, {$ref: "#/components/schemas/ResultRoute"}]}
        ordered: {type: boolean}
        allocation: {type: object, additionalProperties: {type: string}}

    # Runs and their results
    Run:
      type: object
      required: [id, districtId, status, owner, createdAt, request, progress, error]
      properties:
        id: {type: string}
        districtId: {type: string}
        name: {type: [string, "null"]}
        status: {type: string, enum: [queued, running, done, stopped, failed]}
        owner: {type: string}
        createdAt: {type: string, format: date-time}
        finishedAt: {type: [string, "null"], format: date-time}
        attempts: {type: integer}
        request: {$ref: "#/components/schemas/RunRequest"}
        progress: {oneOf: [{$ref: "#/components/schemas/Progress"}, {type: "null"}]}
        error: {oneOf: [{$ref: "#/components/schemas/Problem"}, {type: "null"}]}
        result: {oneOf: [{$ref: "#/components/schemas/Result"}, {type: "null"}]}
    Progress:
      type: object
      required: [activity, fraction, seconds]
      properties:
        activity: {type: string}
        fraction: {type: number}
        seconds: {type: number}
    Result:
      type: object
      required: [format, scenario, distance, unreachable, warnings, seconds, plans]
      properties:
        format: {const: covertour-result/1}
        ideal: {$ref: "#/components/schemas/PerObjective"}
        scale: {$ref: "#/components/schemas/PerObjective"}
        scenario: {$ref: "#/components/schemas/Scenario"}
        distance:
          type: object
          required: [travel, access]
          properties:
            travel: {$ref: "#/components/schemas/DistanceKind"}
            access: {$ref: "#/components/schemas/DistanceKind"}
        units:
          type: object
          description: Of tourLength, and of the radii and walks. Absent means metres. A route's length is never in minutes.
          properties:
            travel: {type: string, enum: [metres, minutes]}
            access: {type: string, enum: [metres, minutes]}
        unreachable: {type: array, items: {$ref: "#/components/schemas/Unreachable"}}
        population: {$ref: "#/components/schemas/Population"}
        radiusForAll: {type: [number, "null"], description: A radius that reaches every point}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        seconds: {type: number}
        wholeFront: {type: boolean, description: Whether the plans are all the non-dominated ones}
        plans: {type: array, items: {$ref: "#/components/schemas/ResultPlan"}}
        handPlan: {$ref: "#/components/schemas/ResultPlan"}
    DistanceKind: {type: string, enum: [straight, road, given, terrain]}
    Unreachable:
      type: object
      required: [id, nearestSite, distance]
      properties:
        id: {type: string}
        nearestSite: {type: [string, "null"]}
        distance: {type: [number, "null"]}
    ResultPlan:
      type: object
      required: [status, solver, objectives, routes, allocation, stopTime, backedUp, backedUpPercent]
      properties:
        weights: {$ref: "#/components/schemas/PerObjective"}
        status: {type: string, enum: [optimal, feasible]}
        solver: {type: string}
        score: {type: [number, "null"]}
        bound: {type: [number, "null"]}
        gap: {type: [number, "null"]}
        objectives: {$ref: "#/components/schemas/Objectives"}
        routes: {type: array, items: {$ref: "#/components/schemas/ResultRoute"}}
        allocation: {type: object, description: Point to site, additionalProperties: {type: string}}
        stopTime: {type: object, description: Stop to the people allocated, additionalProperties: {type: number}}
        backedUp: {type: array, items: {type: string}}
        backedUpPercent: {type: number}
        leftOut: {type: array, description: Points in reach that are not served, items: {type: string}}
        leftOutWhy:
          type: object
          description: Point to the reason. Crowded-out means that the days, the room or the money went to others.
          additionalProperties: {$ref: "#/components/schemas/Hindrance"}
        workload:
          type: object
          description: The figures for a budget, where teams work as a fleet
          required: [total, bases, members]
          properties:
            total: {$ref: "#/components/schemas/Workload"}
            bases:
              type: array
              items:
                allOf:
                  - {$ref: "#/components/schemas/Workload"}
                  - {type: object, required: [base], properties: {base: {type: string}}}
            members:
              type: array
              items:
                allOf:
                  - {$ref: "#/components/schemas/Workload"}
                  - type: object
                    required: [base, team, member]
                    properties: {base: {type: string}, team: {type: string}, member: {type: integer}}
        population: {$ref: "#/components/schemas/Population"}
        within:
          type: array
          description: Where walks count in minutes
          items:
            type: object
            required: [minutes, before, after]
            properties:
              minutes: {type: integer}
              before: {type: number, description: The people so near a standing facility}
              after: {type: number, description: The people so near a standing facility or a stop}
        teamsNeeded: {type: object, description: Kind of team to its count, additionalProperties: {type: integer}}
        changes: {type: array, items: {$ref: "#/components/schemas/SessionChange"}}
        facilityLoad: {type: object, description: Standing facility to its people, additionalProperties: {type: number}}
        overflowChance: {type: object, additionalProperties: {type: number}}
        walk: {type: object, description: Point to the distance to its site, additionalProperties: {type: number}}
        whatIf: {type: array, items: {$ref: "#/components/schemas/Outage"}}
        sweep:
          type: object
          description: What is this plan's own, where the run tried several radii
          required: [radius, unreachable]
          properties:
            radius: {type: number}
            backupRadius: {type: number}
            ideal: {$ref: "#/components/schemas/PerObjective"}
            scale: {$ref: "#/components/schemas/PerObjective"}
            unreachable: {type: array, items: {$ref: "#/components/schemas/Unreachable"}}
            radiusForAll: {type: [number, "null"]}
        brokenRules: {type: array, description: Of a plan made by hand, items: {type: string}}
    Population:
      type: object
      description: A plan accounts for everybody. A result has the figures of its first plan.
      required: [total, served, leftOut, unreachable]
      properties:
        total: {type: number}
        served: {type: number}
        leftOut: {type: number}
        unreachable: {type: number}
    AccessMap:
      type: object
      required: [bounds, legend, catchments]
      properties:
        attribution: {type: string}
        bounds: {$ref: "#/components/schemas/Box"}
        legend:
          type: array
          description: The picture's colours, each for up to so many minutes
          items:
            type: object
            required: [minutes, colour]
            properties: {minutes: {type: number}, colour: {type: string}}
        catchments: {$ref: "#/components/schemas/FeatureCollection"}
    Objectives:
      type: object
      required: [tourLength, buildingCost, backupCoverage, allocationDistance]
      properties:
        tourLength: {type: number}
        buildingCost: {type: number}
        backupCoverage: {type: number}
        allocationDistance: {type: number}
        uncoveredPopulation: {type: number, description: Only where people may be left out}
    ResultRoute:
      type: object
      required: [stops, length]
      properties:
        team: {type: string, description: The id of its kind of team}
        member: {type: integer, description: "Which team of that kind, from 1"}
        stops: {type: array, items: {type: string}}
        length: {type: number}
        hours: {type: number}
        overrunChance: {type: number}
        days: {type: array, items: {$ref: "#/components/schemas/TripDay"}}
        why: {type: array, description: "Why the trip is not on other days, the weightiest reason first", items: {$ref: "#/components/schemas/DayReason"}}
    DayReason:
      type: object
      required: [code, days]
      properties:
        code: {type: string, examples: [weekdays, team-busy, free]}
        days: {type: array, description: The other working days to leave on that it applies to, items: {type: integer}}
        sites: {type: array, description: The stops that have the rule, items: {type: string}}
        constraint: {type: string, description: The name of a host's constraint}
    TripDay:
      type: object
      required: [day, sessions, length, hours]
      properties:
        day: {type: integer, description: "The working day, from 1"}
        date: {type: string, format: date}
        sessions:
          type: array
          items:
            type: object
            required: [site, visit, people]
            properties:
              site: {type: string}
              visit: {type: integer, description: "Which visit to the site, from 1"}
              people: {type: number, description: Those expected}
        night: {type: string, description: The site where the team sleeps; absent on a trip's last day}
        length: {type: number}
        hours: {type: number}
    Hindrance: {type: string, enum: [crowded-out, needs-night-out, too-many-people, out-of-range, no-days]}
    Workload:
      type: object
      required: [teams, trips, sessions, people, length, hours, days, nights]
      properties:
        teams: {type: integer}
        trips: {type: integer}
        sessions: {type: integer}
        people: {type: number}
        length: {type: number}
        hours: {type: number}
        days: {type: integer, description: "On trips, summed over the teams"}
        nights: {type: integer}
        cost: {type: number, description: At the scenario's prices; absent if it has none}
    SessionChange:
      type: object
      description: How a session differs from the plan that the run started from
      required: [change, site]
      properties:
        change: {type: string, enum: [added, dropped, moved]}
        site: {type: string}
        from: {$ref: "#/components/schemas/Slot"}
        to: {$ref: "#/components/schemas/Slot"}
    Slot:
      type: object
      required: [team, member, day]
      properties:
        team: {type: string}
        member: {type: integer}
        day: {type: integer}
        date: {type: string, format: date}
    SessionSlot:
      allOf:
        - {$ref: "#/components/schemas/Slot"}
        - {type: object, required: [site], properties: {site: {type: string}}}
    Move:
      type: object
      required: [site, from, to]
      properties:
        site: {type: string}
        from: {$ref: "#/components/schemas/Slot"}
        to: {$ref: "#/components/schemas/Slot"}
    MoveTrial:
      type: object
      required: [routes, breaks]
      properties:
        routes: {type: array, items: {$ref: "#/components/schemas/ResultRoute"}}
        breaks:
          type: array
          items:
            type: object
            required: [rule, message]
            properties:
              rule: {type: string, examples: [day-hours]}
              message: {type: string}
    Outage:
      type: object
      description: What losing one site would do
      required: [site, fallbacks, stranded, strandedPopulation, overloaded]
      properties:
        site: {type: string}
        fallbacks:
          type: array
          items:
            type: object
            required: [point, site, distance, extraDistance]
            properties:
              point: {type: string}
              site: {type: string}
              distance: {type: number}
              extraDistance: {type: number}
        stranded: {type: array, items: {type: string}}
        strandedPopulation: {type: number}
        overloaded: {type: array, items: {type: string}}
    Itinerary:
      type: object
      required: [routes]
      properties:
        attribution: {type: string}
        routes: {type: array, items: {$ref: "#/components/schemas/ItineraryRoute"}}
    ItineraryRoute:
      type: object
      required: [driveHours, stopHours, days, stops, back, geometry]
      properties:
        driveHours: {type: number}
        stopHours: {type: number}
        days: {type: [integer, "null"]}
        stops: {type: array, items: {$ref: "#/components/schemas/ItineraryStop"}}
        back: {$ref: "#/components/schemas/ItineraryStop"}
        geometry: {oneOf: [{$ref: "#/components/schemas/Geometry"}, {type: "null"}]}
        schedule: {type: array, description: "With a calendar, each day of the trip", items: {$ref: "#/components/schemas/ItineraryDay"}}
    ItineraryDay:
      type: object
      required: [day, leave, stops, end, night]
      properties:
        day: {type: integer}
        date: {type: [string, "null"], format: date}
        leave: {type: [string, "null"], examples: ["08:00"]}
        stops: {type: array, description: One for each session, items: {$ref: "#/components/schemas/ItineraryStop"}}
        end: {$ref: "#/components/schemas/ItineraryStop"}
        night: {type: boolean, description: Whether the day ends away from the base}
        geometry: {oneOf: [{$ref: "#/components/schemas/Geometry"}, {type: "null"}]}
    ItineraryStop:
      type: object
      description: A planar problem has no clock, so its times and days are null.
      required: [id, legMetres, driveMinutes, stopMinutes, arrive, arriveDay, leave, leaveDay]
      properties:
        id: {type: string}
        legMetres: {type: number}
        driveMinutes: {type: number}
        stopMinutes: {type: number}
        people: {type: number}
        arrive: {type: [string, "null"], examples: ["08:00"]}
        arriveDay: {type: [integer, "null"]}
        leave: {type: [string, "null"]}
        leaveDay: {type: [integer, "null"]}

    # What can go wrong
    Problem:
      type: object
      description: An error, as in RFC 9457
      required: [detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        code: {type: string, description: Why a run has no plan, enum: [infeasible, no-plan-in-time, out-of-memory]}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        refusal: {$ref: "#/components/schemas/Refusal"}
    Fault:
      type: object
      required: [code, message, description]
      properties:
        code: {type: string, description: "The kind of fault; stable, for programs"}
        file: {type: string}
        place: {type: string, description: The row or feature}
        field: {type: string, description: "A column or member of the file; with no file, a setting's key"}
        value: {type: string}
        message: {type: string}
        phrase: {$ref: "#/components/schemas/Phrase"}
        placePhrase: {$ref: "#/components/schemas/Phrase"}
        description: {type: string, description: All of these and the remedies as one line}
        remedies: {type: array, items: {$ref: "#/components/schemas/Remedy"}}
    Warning:
      type: object
      description: One kind of thing that was left out, guessed or mended
      required: [code, message, count, where]
      properties:
        code: {type: string}
        message: {type: string}
        phrase: {$ref: "#/components/schemas/Phrase"}
        count: {type: integer}
        where: {type: array, description: The first rows or ids concerned, items: {type: string}}
        remedies: {type: array, items: {$ref: "#/components/schemas/Remedy"}}
    Phrase:
      type: object
      description: A message as data, to word it in another language. Its ids may change from release to release.
      required: [id, values]
      properties:
        id: {type: string}
        values:
          type: object
          additionalProperties: {anyOf: [{type: string}, {type: number}, {$ref: "#/components/schemas/Phrase"}]}
    Remedy:
      type: object
      description: A setting to change
      required: [key, change, least]
      properties:
        key: {type: string, description: Of a request or of an import's options, examples: [teams.maxHours, crs]}
        change:
          type: string
          description: An example's value only shows the spelling. With add, the value is added at every site.
          enum: [set, example, raise, lower, add]
        value: {type: string, description: As a request would spell it; absent where only the user can know it}
        byId:
          type: object
          description: In place of the value, one for each kind of team, or each site, that must change
          additionalProperties: {type: string}
        least: {type: boolean, description: Whether it is proven that no smaller change works}
    Refusal:
      type: object
      description: Why there is no plan, and what would give one
      required: [conflict, reasons, together]
      properties:
        conflict:
          type: array
          description: The rules that no plan meets together
          items:
            type: object
            required: [key]
            properties:
              key: {type: string}
              value: {type: string}
              words: {type: string, description: What to call a rule that holds without its setting being given}
        reasons: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        remedies: {type: array, items: {$ref: "#/components/schemas/Remedy"}}
        together: {type: boolean, description: Whether all the remedies are needed; otherwise any one will do}
