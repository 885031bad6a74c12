"Saved files.graph, when a reference's variable had another name and a file in memory had only one time."
file := FileSystem memory / 'notes.txt'.
file contents: 'kept'.
ObjectGraph save: { '/dev/null' asFileReference. file. file readStream. '/dev/null' asFileReference readStream } to: 'files.graph'
