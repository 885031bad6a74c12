Package { #name : 'AST-Core' }
