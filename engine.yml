# The engine's globals, for selene. Its own Roblox library needs a download, so it is not used.
globals:
    game:
        any: true
    script:
        any: true
    workspace:
        any: true
    task:
        any: true
    warn:
        any: true
    Enum:
        any: true
    Instance:
        any: true
    Color3:
        any: true
    UDim:
        any: true
    UDim2:
        any: true
    Vector2:
        any: true
    utf8.graphemes:
        any: true
