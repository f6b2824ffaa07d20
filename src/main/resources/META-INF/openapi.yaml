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
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/District"}}}}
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
  /api/previews:
    post:
      operationId: previewUpload
      summary: Show how an upload would be read, and store nothing
      parameters: [{$ref: "#/components/parameters/FileName"}]
      requestBody: {$ref: "#/components/requestBodies/Upload"}
      responses:
        "200":
          description: Each layer's columns, first rows and thinned geometry. Bad data is reported under faults.
          content:
            application/json:
              schema:
                type: object
                properties:
                  layers: {type: array, items: {type: object}}
                  warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
                  faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        default: {$ref: "#/components/responses/Error"}
  /api/districts/{id}:
    parameters: [{$ref: "#/components/parameters/Id"}]
    get:
      operationId: getDistrict
      summary: A district as GeoJSON, or its problem file
      responses:
        "200":
          description: The district
          content: {application/geo+json: {schema: {type: object}}, application/json: {schema: {type: object}}}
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
        - {name: roadTolerance, in: query, schema: {type: number, minimum: 0, maximum: 1000}}
      responses:
        "200":
          description: A feature for each piece, with the properties connected, metres and sites
          content: {application/geo+json: {schema: {type: object}}}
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
        - {name: format, in: query, required: true, schema: {type: string, enum: [geojson, gpkg, csv, xlsx, gpx, kml, html]}}
        - {$ref: "#/components/parameters/Plan"}
        - {name: route, in: query, description: "Only this team's route, from 1", schema: {type: integer, minimum: 1}}
        - {name: table, in: query, description: For csv, schema: {type: string, enum: [stops, allocation, summary, routes, walks], default: stops}}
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
          content: {application/json: {schema: {type: object, properties: {routes: {type: array, items: {type: object}}}}}}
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
          content:
            application/json:
              schema:
                type: object
                properties:
                  version: {type: string}
                  signIn: {type: string, enum: [none, token, oidc]}
                  maxUploadBytes: {type: integer, format: int64}
                  maxTimeLimitSeconds: {type: integer}
                  baseMap: {type: [object, "null"], properties: {url: {type: string}, attribution: {type: string}}}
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
              options:
                type: object
                properties:
                  name: {type: string}
                  field: {type: object, description: Property to column, additionalProperties: {type: string}}
                  where: {type: object, description: Column to the value to keep}
                  layer: {type: object, description: Part to the layer of its file}
                  crs: {type: string, examples: ["EPSG:32630"]}
                  encoding: {type: string}
                  clip: {type: boolean}
                  distanceUnit: {type: string, examples: [km]}
  responses:
    District:
      description: The district's summary, with warnings
      content: {application/json: {schema: {$ref: "#/components/schemas/District"}}}
    Run:
      description: The run
      content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}
    Runs:
      description: The runs, without results
      content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Run"}}}}
    User:
      description: The user
      content:
        application/json:
          schema: {type: object, properties: {name: {type: string}, role: {type: string, enum: [viewer, planner, admin]}}}
    Error:
      description: An error, as in RFC 9457
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    File: {type: string, format: binary}
    Distance: {type: [number, string, "null"], examples: [5000, 5km]}
    District:
      type: object
      required: [id, name, sites, demand]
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
    PerObjective:
      type: object
      properties:
        tourLength: {type: number}
        buildingCost: {type: number}
        backupCoverage: {type: number}
        allocationDistance: {type: number}
        uncoveredPopulation: {type: number}
    GivenPlan:
      type: object
      required: [routes]
      properties:
        routes: {type: array, items: {type: array, items: {type: string}}}
        ordered: {type: boolean}
        allocation: {type: object, additionalProperties: {type: string}}
    RunRequest:
      type: object
      description: A setting that is given replaces the district's own, and null clears it.
      properties:
        name: {type: string, maxLength: 200}
        radius: {$ref: "#/components/schemas/Distance"}
        backupRadius: {$ref: "#/components/schemas/Distance"}
        depot: {type: [string, "null"], description: A site's id or name}
        objective:
          type: object
          properties:
            method: {type: string, enum: [global-criterion, weighted-sum]}
            p: {type: [number, string], examples: [1, inf]}
            weights: {type: array, items: {$ref: "#/components/schemas/PerObjective"}}
        minStops: {type: [integer, "null"]}
        maxStops: {type: [integer, "null"]}
        fixedCost: {type: [number, "null"]}
        variableCost: {type: [number, "null"]}
        capacity: {type: [number, "null"]}
        budget: {type: [number, "null"]}
        minCoverage: {type: [number, "null"], minimum: 0, maximum: 1}
        teams:
          type: [object, "null"]
          properties:
            count: {type: integer}
            maxStops: {type: integer}
            maxLength: {$ref: "#/components/schemas/Distance"}
            maxHours: {type: number}
        populationSpread: {type: [number, "null"]}
        serviceLevel: {type: [number, "null"]}
        roadTolerance: {$ref: "#/components/schemas/Distance"}
        accessDistance: {type: string, enum: [road, straight]}
        speedKmh: {type: [number, "null"]}
        minutesPerPerson: {type: [number, "null"]}
        startTime: {type: [string, "null"], examples: ["08:00"]}
        hoursPerDay: {type: [number, "null"]}
        edits:
          type: [object, "null"]
          description: Changes for this run alone, by the places' ids
          properties:
            sites: {type: object, additionalProperties: {type: object}}
            demand: {type: object, additionalProperties: {type: object}}
        solver: {type: string, enum: [auto, exact, heuristic]}
        timeLimitSeconds: {type: [number, "null"], exclusiveMinimum: 0}
        seed: {type: integer, format: int64}
        pareto: {type: integer, minimum: 1, description: Up to so many non-dominated plans}
        payoff: {type: boolean, description: The best plan for each objective alone}
        radii: {type: array, items: {$ref: "#/components/schemas/Distance"}}
        whatIf: {type: boolean, description: Say what losing each stop would do}
        handPlan: {$ref: "#/components/schemas/GivenPlan"}
        startFrom: {$ref: "#/components/schemas/GivenPlan"}
    Run:
      type: object
      required: [id, status]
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
        progress:
          type: [object, "null"]
          properties: {activity: {type: string}, fraction: {type: number}, seconds: {type: number}}
        error: {oneOf: [{$ref: "#/components/schemas/Error"}, {type: "null"}]}
        result: {oneOf: [{$ref: "#/components/schemas/Result"}, {type: "null"}]}
    Result:
      type: object
      required: [format, plans]
      properties:
        format: {const: covertour-result/1}
        ideal: {$ref: "#/components/schemas/PerObjective"}
        scale: {$ref: "#/components/schemas/PerObjective"}
        scenario: {type: object}
        distance: {type: object, properties: {travel: {type: string}, access: {type: string}}}
        unreachable:
          type: array
          items:
            type: object
            properties: {id: {type: string}, nearestSite: {type: [string, "null"]}, distance: {type: [number, "null"]}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        seconds: {type: number}
        plans: {type: array, items: {$ref: "#/components/schemas/Plan"}}
    Plan:
      type: object
      properties:
        weights: {$ref: "#/components/schemas/PerObjective"}
        status: {type: string, enum: [optimal, feasible]}
        solver: {type: string}
        score: {type: [number, "null"]}
        bound: {type: [number, "null"]}
        gap: {type: [number, "null"]}
        objectives: {$ref: "#/components/schemas/PerObjective"}
        routes:
          type: array
          items: {type: object, properties: {stops: {type: array, items: {type: string}}, length: {type: number}}}
        allocation: {type: object, additionalProperties: {type: string}}
        stopTime: {type: object, additionalProperties: {type: number}}
        backedUp: {type: array, items: {type: string}}
        backedUpPercent: {type: number}
    Warning:
      type: object
      properties:
        code: {type: string}
        message: {type: string}
        count: {type: integer}
        where: {type: array, items: {type: string}}
    Fault:
      type: object
      required: [message, description]
      properties:
        file: {type: string}
        place: {type: string}
        field: {type: string}
        value: {type: string}
        message: {type: string}
        description: {type: string, description: All of these as one line}
    Error:
      type: object
      required: [title, status, detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        code: {type: string, enum: [infeasible, no-plan-in-time, out-of-memory]}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
