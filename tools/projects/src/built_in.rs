//! The projects that Pharo ships in its image, and that are therefore never fetched.

/// Weft has its own of these, whatever is asked of them.
const WHOLE: [&str; 19] = [
    "Beacon",
    "Ston",
    "STON",
    "Zodiac",
    "UnifiedFFI",
    "ThreadedFFI",
    "SUnit",
    "Metacello",
    "FileTree",
    "Tonel",
    "OSSubprocess",
    "AST",
    "Slot",
    "Traits",
    "OpalCompiler",
    "ReflectionMirrors",
    "SortFunctions",
    "FileSystem",
    "Regex",
];

const ZINC: [&str; 2] = ["ZincHTTPComponents", "Zinc"];
/// Zinc's repository has more than this, such as REST and OAuth, which loads on top of Weft's own.
const ZINC_GROUPS: [&str; 9] =
    ["default", "Core", "HTTP", "Tests", "Zodiac", "WebSocket", "SSE", "Character-Encoding", "Resource-Meta"];
const ZINC_PACKAGES: [&str; 10] = [
    "Zinc-HTTP",
    "Zinc-Character-Encoding-Core",
    "Zinc-Character-Encoding-Extra",
    "Zinc-Resource-Meta-Core",
    "Zinc-Resource-Meta-FileSystem",
    "Zinc-FileSystem",
    "Zinc-Zodiac",
    "Zinc-Zodiac-Core",
    "Zinc-WebSocket-Core",
    "Zinc-Server-Sent-Events",
];

/// Pharo's user interface and tools.
const GRAPHICAL: [&str; 20] = [
    "Morphic",
    "MorphicCore",
    "Athens",
    "Spec",
    "Spec2",
    "SpecCore",
    "NewTools",
    "Calypso",
    "Commander",
    "Commander2",
    "Iceberg",
    "Roassal",
    "Roassal2",
    "Roassal3",
    "Glamour",
    "GlamourCore",
    "GToolkit",
    "Bloc",
    "Toplo",
    "Keymapping",
];

pub fn has_project<'a>(baseline: &str, mut loads: impl Iterator<Item = &'a str>) -> bool {
    WHOLE.contains(&baseline)
        || (ZINC.contains(&baseline) && loads.all(|it| ZINC_GROUPS.contains(&it) || has_package(it)))
}

pub fn has_package(name: &str) -> bool {
    ZINC_PACKAGES.contains(&name) || matches!(name, "STON-Core" | "Zodiac-Core" | "Zodiac-Extra")
}

pub fn is_graphical(baseline: &str) -> bool {
    GRAPHICAL.contains(&baseline)
}
