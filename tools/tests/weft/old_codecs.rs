//! URLs, caches, encoders and digests in an object graph that release 0.1 saved.

use crate::command::{Scratch, repository};

const READER: &str = "
old := ObjectGraph load: Smalltalk arguments first.
(old first / 'b' ? (#z -> 3)) printNl.
(old second at: #c put: 3; keys) printNl.
{ old third decode: 'a+%41'. old fourth decode: '_ w'. (old fifth nextPutAll: 'abc'; digest) first } printNl.
{ old sixth next. old seventh encodeString: '€'. old eighth next } printNl";

#[test]
fn they_open_and_work() {
    let graph = repository().join("tools/tests/weft/images/codecs-0.1.graph");
    Scratch::with(&[("read.st", READER)])
        .weft(&["read.st", graph.to_str().unwrap()])
        .prints("https://me@h:1/a/b?x=1&x=2&y&z=3#f\n#(#b #c)\n#('a A' #[255] 186)\n{$a. #[128]. (1@2)}\n");
}
