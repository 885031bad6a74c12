//! The classes whose instances the loader makes, and their slots. The bootstrap checks each list against
//! the library's definition, and the class builder refuses to change these shapes.

macro_rules! layout {
    ($module:ident { $($constant:ident $name:literal)* }) => {
        #[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms)]
        pub mod $module {
            enum Index { $($constant),* }
            $(pub const $constant: usize = Index::$constant as usize;)*
            pub const NAMES: &[&str] = &[$($name),*];
        }
    };
}

layout!(class {
    SUPERCLASS "superclass" METHODS "methods" LAYOUT "layout" INST_VAR_NAMES "instVarNames"
    ELEMENT_KIND "elementKind" DECLARED_NAMES "declaredNames" TRAIT_USES "traitUses"
    NAME "name" BINDINGS "classBindings" POOLS "sharedPools" PACKAGE "packageName" COMMENT "classComment"
    IS_LIBRARY "isLibraryClass" FIRST_SUBCLASS "firstSubclass" NEXT_SIBLING "nextSibling"
});

layout!(metaclass {
    SUPERCLASS "superclass" METHODS "methods" LAYOUT "layout" INST_VAR_NAMES "instVarNames"
    ELEMENT_KIND "elementKind" DECLARED_NAMES "declaredNames" TRAIT_USES "traitUses"
    THIS_CLASS "thisClass"
});

layout!(block {
    CODE "code" LITERALS "literals" OWNER "owner" SELECTOR "selector" PRIMITIVE "primitive"
    SOURCE_MAP "sourceMap"
});

layout!(method {
    CODE "code" LITERALS "literals" OWNER "owner" SELECTOR "selector" PRIMITIVE "primitive"
    SOURCE_MAP "sourceMap" SOURCE "source" FILE "file" LINE "line" COLUMN "column" PROTOCOL "protocol"
    PRAGMAS "pragmaData" TRAIT_METHOD "traitMethod" SYNTAX "syntax"
});

layout!(binding { KEY "key" VALUE "value" IS_DEFINED "isDefined" });
layout!(dictionary { TABLE "table" TALLY "tally" });
layout!(image { GLOBALS "globals" KERNEL_KEYS "kernelKeys" PENDING "pending" MAIN "main" SHIELD "shield" });

macro_rules! kernel {
    ($($class:ident $names:expr,)*) => {
        #[derive(Clone, Copy)]
        pub enum Kernel { $($class),* }
        /// The name and slots of each [`Kernel`] class. The order is part of the image format.
        pub const KERNEL: [(&str, &[&str]); [$(Kernel::$class),*].len()] = [$((stringify!($class), $names)),*];
    };
}

kernel! {
    Class class::NAMES,
    Metaclass metaclass::NAMES,
    Trait class::NAMES,
    CompiledMethod method::NAMES,
    CompiledBlock block::NAMES,
    Binding binding::NAMES,
    Fraction &["numerator", "denominator"],
    ScaledDecimal &["numerator", "denominator", "scale"],
    SystemDictionary dictionary::NAMES,
    SmalltalkImage image::NAMES,
}
