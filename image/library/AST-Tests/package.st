Package { #name : 'AST-Tests' }
