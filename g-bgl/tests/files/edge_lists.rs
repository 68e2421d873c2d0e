//! Edge lists as people and programs write them.

use g_bgl::files::*;

/// The edges as `source>target:weight`, with a bar between them.
fn read_with(options: &str, bytes: impl AsRef<[u8]>) -> Result<String, ReadError> {
    let options: Options = options.parse().unwrap();
    let (file, names) = options.read_named_edge_list::<f64>(bytes.as_ref())?;
    let shown =
        |&(u, v, weight): &(usize, usize, f64)| format!("{}>{}:{weight}", names[u], names[v]);
    Ok(file.edges.iter().map(shown).collect::<Vec<_>>().join("|"))
}

fn assert_reads(cases: &[(&str, &str)]) {
    for (text, edges) in cases {
        assert_eq!(read_with("", text).as_deref(), Ok(*edges), "{text:?}");
    }
}

#[test]
fn one_separator_serves_the_whole_file() {
    assert_reads(&[
        ("Hall\tBay 7\nHall\tBay 9\n", "Hall>Bay 7:1|Hall>Bay 9:1"),
        ("San Jose\tEl Paso\t31\n", "San Jose>El Paso:31"),
        (
            "R&amp;D,Sales\nSales,Legal\n",
            "R&amp;D>Sales:1|Sales>Legal:1",
        ),
        (
            "\"Pier 3, north\",\"say \"\"hi\"\"\",4\n",
            "Pier 3, north>say \"hi\":4",
        ),
        ("\"Pier 3\" \"Pier 4\" 2\n", "Pier 3>Pier 4:2"),
        ("sep=;\na,b;c\n", "a,b>c:1"),
        ("a|b|2\nb|c|3\n", "a>b:2|b>c:3"),
        ("a -> b\nb -> c\n", "a>b:1|b>c:1"),
        (
            "Hall,Desk #4,2\nHall,Desk #5,3\n",
            "Hall>Desk #4:2|Hall>Desk #5:3",
        ),
        ("a b 2 # by ferry\nb c 3\n", "a>b:2|b>c:3"),
    ]);
}

#[test]
fn headings_say_where_the_parts_of_an_edge_are() {
    assert_reads(&[
        ("from,to\nx,y\n", "x>y:1"),
        ("from,to,length\n-,-,km\nx,y,3\n", "x>y:3"),
        ("from;to;km\nx;y;2.5\ny;z;1.300\n", "x>y:2.5|y>z:1.3"),
        ("Task,Depends on\nx,y\n", "x>y:1"),
        ("起点,终点\nx,y\n", "x>y:1"),
        (",0,1,2\n0,x,y,4\n1,y,z,5\n", "x>y:4|y>z:5"),
        ("Target;Source\nx;y\n", "y>x:1"),
        (
            "Rail links, 2020\n\nOrigin,Destination,km\nx,y,12\n",
            "x>y:12",
        ),
        (",src,dst\n0,8,9\n1,9,4\n", "8>9:1|9>4:1"),
        ("Id,Source,Target,Label,Weight\n7,x,y,road,2.5\n", "x>y:2.5"),
        (
            "\"from\" \"to\"\n\"1\" \"x\" \"y\"\n\"2\" \"y\" \"z\"\n",
            "x>y:1|y>z:1",
        ),
        ("node1,node2\nx,y\ny,z\n", "x>y:1|y>z:1"),
        ("from,to\nx,y\nfrom,to\ny,z\n", "x>y:1|y>z:1"),
        ("source a\na target\n", "source>a:1|a>target:1"),
    ]);
}

#[test]
fn headings_may_name_the_parts_in_a_relation() {
    assert_reads(&[
        ("Trainer,Trainee\nAda,Bo\n", "Ada>Bo:1"),
        ("u,v\nAda,Cyd\n", "Ada>Cyd:1"),
        ("u,v\nw,x\n", "u>v:1|w>x:1"),
        ("Year,Home side,Away side\n1999,Ayr,Troon\n", "Ayr>Troon:1"),
        ("subject,verb,object\nAda,knows,Bo\n", "Ada>Bo:1"),
        ("#,Aunt,Niece\n1,70,80\n2,80,90\n", "70>80:1|80>90:1"),
    ]);
}

#[test]
fn the_plain_reader_asks_about_a_first_row_only_if_it_looks_unlike_the_others() {
    let count =
        |text: &str| read_named_edge_list::<f64>(text.as_bytes()).map(|(file, _)| file.edges.len());
    assert_eq!(count("Zed,Yan\nAda,Bo\nBo,Cy\n"), Ok(3));
    assert_eq!(count("4 NA 1700000000\n"), Ok(1));
    for text in [
        "Leaves,Lands\nJFK,LAX\nLAX,SFO\n",
        "Person,Idol\nAda,Bo\nBo,Cy\n",
    ] {
        assert!(count(text).unwrap_err().message.contains("`headings`"));
    }
}

#[test]
fn edges_may_be_typed_with_arrows() {
    assert_reads(&[
        ("El Paso -> San Jose\n", "El Paso>San Jose:1"),
        ("a->b 3\nb->c 4\n", "a>b:3|b>c:4"),
        ("a -> b: 3;\nc <- b (4);\n", "a>b:3|b>c:4"),
        ("Bay 1 -> Bay 2\n", "Bay 1>Bay 2:1"),
        ("\"a->b\" -> \"c, d\" # why\n", "a->b>c, d:1"),
        ("from,to,label\nx,y,x->y\n", "x>y:1"),
    ]);
    let is_directed = |text: &str| read_graph::<u8>(text.as_bytes()).unwrap().is_directed;
    assert!(is_directed("a -> b\n") && !is_directed("a -- b\n"));
}

#[test]
fn what_stands_round_the_edges_is_passed_over() {
    assert_reads(&[
        ("from,to,km\nx,y,2\nTotal,,2\n", "x>y:2"),
        ("from,to,length\n,,km\nx,y,2\n", "x>y:2"),
        ("from,to\nx,y\n,\nSource: a survey,\n", "x>y:1"),
        (" src | dst\n-----+----\n x   | y\n(1 row)\n", "x>y:1"),
        ("3 2\n1 2 5\n2 3 6\n", "1>2:5|2>3:6"),
        (",x,y,2\n,y,z,3\n", "x>y:2|y>z:3"),
        ("0,x,y\n1,y,z\n", "x>y:1|y>z:1"),
        ("1 2;\n2 3;\n", "1>2:1|2>3:1"),
        ("'x','y'\n", "x>y:1"),
        ("Employee,Manager\nAda,\nBo,Ada\n", "Bo>Ada:1"),
        ("id,parent_id\n1,NULL\n2,1\n", "2>1:1"),
    ]);
}

#[test]
fn a_row_that_would_be_misread_is_refused() {
    for text in [
        "from,to\nx,y\nz,\n",
        "from,to\nx,y\n\nMade on Monday, by Ada\n",
        "from,to,way\nx,y,2 km\ny,z,500 m\n",
        "x y 2 km\nx z 2 km\ny z 500 m\n",
        "from,to\nx,y\n1.23457E+17,y\n",
    ] {
        assert_eq!(
            read_with("", text).unwrap_err().line,
            text.lines().count(),
            "{text:?}"
        );
    }
}

#[test]
fn weights_are_found_in_any_notation() {
    assert_reads(&[
        ("x;y;0,25\n", "x>y:0.25"),
        ("x;y;1.234,5\ny;z;2.000\n", "x>y:1234.5|y>z:2000"),
        ("x,y,\"1,234.5\"\n", "x>y:1234.5"),
        (
            "x y {'color': 'red', 'weight': 2.5}\ny z {}\n",
            "x>y:2.5|y>z:1",
        ),
        ("from,to,fare\nx,y,\"$1,200.50\"\n", "x>y:1200.5"),
        ("x;y;12,50 €\n", "x>y:12.5"),
        ("from,to,way\nx,y,12 km\n", "x>y:12"),
        ("from,to,share\nx,y,7%\n", "x>y:0.07"),
        ("% bip\n5 6 2 1300000000\n", "5>6:2"),
    ]);
}

#[test]
fn a_doubt_names_its_line_and_the_option_that_settles_it() {
    let cases = [
        (
            "Hunter,Game\nowl,vole\nfox,owl\n",
            1,
            "headings=yes",
            "owl>vole:1|fox>owl:1",
        ),
        ("0,1\nx,y\ny,z\n", 1, "headings=yes", "x>y:1|y>z:1"),
        (
            "x;y;3\ny;z;1,234\n",
            2,
            "decimal_mark=comma",
            "x>y:3|y>z:1.234",
        ),
        ("from,to,cost,km\nx,y,1,2\n", 1, "weight=km", "x>y:2"),
        ("Hunter,Game\nFox,Hare\n", 1, "headings=yes", "Fox>Hare:1"),
        ("Rail map\nAyr Troon\n", 1, "headings=yes", "Ayr>Troon:1"),
        (
            "9 9 3\n1 2 5\n2 3 6\n3 4 7\n",
            1,
            "headings=yes",
            "1>2:5|2>3:6|3>4:7",
        ),
        ("from,to\nZA,NA\n", 2, "nulls=no", "ZA>NA:1"),
        (
            "x;y;7\ny;z;1.300\n",
            2,
            "decimal_mark=comma",
            "x>y:7|y>z:1300",
        ),
        (
            "Target,Weight\nx,4\ny,5\nz,6\n",
            2,
            "ends=1,2",
            "x>4:1|y>5:1|z>6:1",
        ),
        (",x,2.5\n,y,4\n", 1, "ends=2,3", "x>2.5:1|y>4:1"),
        ("from,to\nx,NA\ny,x\n", 2, "nulls=yes", "y>x:1"),
        ("Flight,from,to\n714,x,y\n", 1, "weight=none", "x>y:1"),
        ("4 5 1700000000\n", 1, "weight=none", "4>5:1"),
        (
            "1700000000 4 5\n1700000020 5 6\n",
            1,
            "ends=2,3",
            "4>5:1|5>6:1",
        ),
        (
            "1 Ayr\n2 Troon\n#\n1 2\n",
            1,
            "ends=1,2 skip_lines=3",
            "1>2:1",
        ),
        ("x knows y\ny likes z\n", 1, "ends=1,3", "x>y:1|y>z:1"),
        (
            "from,to\nx,y\n#rust,#go\n",
            3,
            "comments=no",
            "x>y:1|#rust>#go:1",
        ),
        (
            "source,target\ntarget,x\n",
            1,
            "headings=no",
            "source>target:1|target>x:1",
        ),
    ];
    for (text, line, option, edges) in cases {
        let error = read_with("", text).unwrap_err();
        let name = option.split('=').next().unwrap();
        assert!(
            error.message.ends_with(&format!("set the option `{name}`")),
            "{error}"
        );
        assert_eq!(error.line, line, "{error}");
        assert_eq!(read_with(option, text).as_deref(), Ok(edges));
    }
}

#[test]
fn a_western_code_page_is_recognised_and_another_is_asked_for() {
    assert_eq!(
        read_with("", b"K\xf6ln,Besan\xe7on\n").unwrap(),
        "Köln>Besançon:1"
    );
    let russian = b"\xce\xec\xf1\xea,\xd2\xf3\xeb\xe0\n";
    assert!(
        read_with("", russian)
            .unwrap_err()
            .message
            .contains("`encoding`")
    );
    assert_eq!(
        read_with("encoding=windows-1251", russian).unwrap(),
        "Омск>Тула:1"
    );
}

#[test]
fn no_other_format_passes_for_an_edge_list() {
    let others = [
        "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 5\n",
        "digraph {\na b\n}\n",
        "p sp 2 1\na 1 2 3\n",
        ",x,y\nx,0,1\ny,1,0\n",
        "[[0, 1], [1, 2]]",
        "A-B 3\nB-C 4\n",
        "a -> b, c\n",
        "#script.py\n# GMT Mon Jan  1\n#\n0 1 2\n1 2 0\n",
    ];
    for text in others {
        assert!(read_with("", text).is_err(), "{text}");
        assert!(read_edge_list::<f64>(text.as_bytes()).is_err(), "{text}");
    }
}

#[test]
fn a_whole_number_is_one_vertex_however_it_is_written() {
    assert_reads(&[
        ("from,to\n7,12\n1.2E+01,7.00\n", "7>12:1|12>7:1"),
        ("from,to\n7,100\n007,1e2\n", "7>100:1|007>1e2:1"),
        ("from,to\n1.0,1.10\n1,1.1\n", "1.0>1.10:1|1>1.1:1"),
    ]);
}

#[test]
fn an_empty_file_is_a_graph_only_if_it_is_said_to_be_an_edge_list() {
    assert!(
        read_graph::<f64>(b"\r\n")
            .unwrap_err()
            .message
            .contains("is empty")
    );
    assert_eq!(read_with("", "").unwrap(), "");
}

#[test]
fn sparse_ids_take_no_room() {
    let (file, ids) = read_sparse_edge_list(b"900000000000 7\n7 18446744073709551615\n").unwrap();
    assert_eq!(ids, [900_000_000_000, 7, u64::MAX]);
    assert_eq!(
        file,
        GraphFile {
            vertices: 3,
            edges: vec![(0, 1, 1), (1, 2, 1)]
        }
    );
}
