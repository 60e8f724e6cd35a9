"""Files are read and written as the command does, and the command itself runs from the wheel."""

import io
import json
import pickle
import signal
import subprocess
import sys
import time

import networkx as nx
import pytest

import hycolor


def command(*arguments, **options):
    line = [sys.executable, "-m", "hycolor", *arguments]
    return subprocess.run(line, capture_output=True, text=True, check=False, **options)


@pytest.mark.parametrize(
    ("name", "form", "nodes"),
    [
        ("exams.csv", "csv", 48),
        ("enrolments.xlsx", "memberships", 48),
        ("random.col", "dimacs", 130),
        ("districts.geojson", "geojson", 105),
    ],
)
def test_paths_and_open_files_read_alike(examples, name, form, nodes):
    graph = hycolor.load(examples / name)
    assert (graph.format, len(graph.nodes)) == (form, nodes)
    with open(examples / name, "rb") as file:
        assert hycolor.load(file).nodes == graph.nodes
    colors = hycolor.color(graph, time=0).colors
    assert hycolor.color(pickle.loads(pickle.dumps(graph)), time=0).colors == colors
    assert hycolor.verify(examples / name, colors)


def test_a_file_is_read_as_its_problem_needs(tmp_path):
    matrix = tmp_path / "wide.mtx"
    matrix.write_text("%%MatrixMarket matrix coordinate pattern general\n2 3 4\n1 1\n1 2\n2 2\n2 3\n")
    assert sorted(hycolor.color(hycolor.load(matrix), problem="columns").classes) == [["1", "3"], ["2"]]

    weighted = hycolor.load(io.StringIO("source,target,weight\na,b,5\nb,c,2\nc,a,7\n"))
    assert hycolor.color(weighted, colors=2, relax="clashes").clashes == 2


def test_a_numbered_node_of_a_file_may_be_a_number(examples):
    assert hycolor.color(examples / "random.col", time=0, pin={7: 3}).colors["7"] == 3


def test_maps_by_corner_and_by_gap(tmp_path):
    squares = [[[[x, y], [x + 1, y], [x + 1, y + 1], [x, y + 1], [x, y]]] for x in (0, 1) for y in (0, 1)]
    features = [{"type": "Feature", "geometry": {"type": "Polygon", "coordinates": square}} for square in squares]
    path = tmp_path / "board.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    counts = [hycolor.color(hycolor.load(path, **way)).count for way in ({}, {"touch": "point"}, {"gap": 0.1})]
    assert counts == [2, 4, 4]


def test_points_on_the_ground():
    table = "name,lon,lat\na,0,0\nb,0.001,0\nc,0.002,0\n"
    gaps = ["100m", "150m", "1km"]
    counts = [hycolor.color(hycolor.load(io.StringIO(table), format="points", gap=gap)).count for gap in gaps]
    assert counts == [1, 2, 3]
    with pytest.warns(hycolor.HyColorWarning, match="degrees"):
        assert hycolor.color(hycolor.load(io.StringIO(table), format="points", gap=0.0015)).count == 2
    with pytest.raises(ValueError, match=r"^gap takes"):
        hycolor.load(io.StringIO(table), format="points", gap="near")


@pytest.mark.filterwarnings("ignore::hycolor.HyColorWarning")
def test_a_doubtful_table_offers_its_readings(tmp_path):
    path = tmp_path / "doubtful.csv"
    path.write_text("a,b,c\nx,y,z\nx,u,v\nw,y,u\nq,r,z\n")
    with pytest.raises(hycolor.InputError, match="format=") as caught:
        hycolor.load(path)
    assert len({hycolor.load(path, **reading.options).reading for reading in caught.value.readings}) > 1


def test_a_proof_is_written_only_if_it_is_whole(tmp_path):
    graph, proof = nx.mycielski_graph(4), tmp_path / "proof.drat"
    claim = hycolor.Certificate(5, [0, 1], list(graph))
    assert not hycolor.verify(graph, certificate=claim, drat=proof)
    assert not proof.exists()
    assert hycolor.verify(graph, certificate=claim._replace(lower_bound=4), drat=proof)
    assert proof.read_text().splitlines()[-1] == "0"


def test_a_faulty_file(tmp_path):
    path = tmp_path / "faulty.col"
    path.write_text("p edge 2 1\ne 1 x\n")
    with pytest.raises(hycolor.InputError) as caught:
        hycolor.load(path)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.line) == (str(path), 2)
    with pytest.raises(hycolor.InputError):
        hycolor.load(tmp_path / "missing.col")


def test_side_files(examples, tmp_path):
    (tmp_path / "pins.csv").write_text("vertex,color\nCalculus,Tue 9:00\n")
    demands = {"palette": examples / "slots.csv", "pin": tmp_path / "pins.csv", "weigh_members": True}
    result = hycolor.color(examples / "enrolments.csv", work=5e7, **demands)
    assert result.colors["Calculus"] == "Tue 9:00"
    assert max(result.class_weights) <= 95


def test_side_files_of_colors_in_order(tmp_path):
    (tmp_path / "channels.csv").write_text("channel,position\nA,1\nB,2\nC,6\nD,11\n")
    (tmp_path / "order.csv").write_text("first,second\nz,y\ny,x\n")
    demands = {"palette": tmp_path / "channels.csv", "before": tmp_path / "order.csv", "apart": 5}
    triangle = nx.complete_graph("xyz")
    result = hycolor.color(triangle, work=1e7, output=tmp_path / "out.csv", **demands)
    assert result.colors == {"z": "A", "y": "C", "x": "D"}
    assert hycolor.color(triangle, work=1e7, keep=tmp_path / "out.csv", **demands).moved == []


@pytest.mark.parametrize("extension", ["csv", "xlsx", "json", "sol", "dot", "graphml", "geojson"])
def test_the_command_accepts_what_python_writes(examples, tmp_path, extension):
    districts, output, proof = examples / "districts.geojson", tmp_path / f"out.{extension}", tmp_path / "proof.json"
    hycolor.color(districts, output=output, certificate=proof)
    assert command("verify", districts, output, "--certificate", proof).returncode == 0
    verdict = hycolor.verify(districts, output, certificate=proof, cnf=tmp_path / "question.cnf")
    assert (verdict.count, verdict.lower_bound) == (4, 4)
    assert "p cnf" in (tmp_path / "question.cnf").read_text()


def test_files_have_the_callers_names(tmp_path):
    hycolor.color(nx.path_graph(["x", "y"]), output=tmp_path / "out.csv")
    assert [line[0] for line in (tmp_path / "out.csv").read_text().splitlines()[1:]] == ["x", "y"]


def test_a_bad_output_is_refused_before_the_search(hard, tmp_path):
    with pytest.raises(hycolor.OutputError) as caught:
        hycolor.color(hard, time=1000, output=tmp_path / "missing" / "out.csv")
    assert caught.value.result is None


def test_a_failed_write_keeps_the_result(tmp_path):
    with pytest.raises(hycolor.OutputError, match="Several") as caught:
        hycolor.color([(1, "1")], output=tmp_path / "out.csv")
    assert caught.value.result.count == 2


def test_an_input_is_never_overwritten(tmp_path):
    path = tmp_path / "graph.csv"
    path.write_text("source,target\na,b\n")
    with pytest.raises(ValueError, match="overwrite"):
        hycolor.color(hycolor.load(path), output=path)
    with pytest.raises(ValueError, match="overwrite"):
        hycolor.verify(path, certificate=hycolor.color(path).certificate, cnf=path)
    assert path.read_text() == "source,target\na,b\n"


def test_results_are_saved_during_the_search(hard, tmp_path):
    output, seen = tmp_path / "out.csv", []

    def stop_once_saved(step):
        if output.exists():
            seen.append(hycolor.verify(hard, output).accepted)
            raise KeyboardInterrupt

    with pytest.raises(hycolor.Interrupted):
        hycolor.color(hard, time=50, output=output, save_every=0, progress=stop_once_saved)
    assert seen == [True]


def test_the_command(examples, tmp_path):
    assert command("--version").stdout.startswith(hycolor.__version__)
    assert command("solve", tmp_path / "missing").returncode == 2
    solved = command("solve", "-", "--json", "--report", tmp_path / "report.html", input="a b\nb c\nc a\n")
    assert json.loads(solved.stdout)["colors"] == 3
    assert "<svg" in (tmp_path / "report.html").read_text()
    assert command("solve", examples / "exams.csv", "--colors", "3").returncode == 3


def test_the_command_saves_on_ctrl_c(examples, tmp_path):
    output = tmp_path / "out.csv"
    solve = ["solve", examples / "random.col", "--time", "50", "-o", output, "--save-every", "50"]
    with subprocess.Popen([sys.executable, "-m", "hycolor", *solve], preexec_fn=default_ctrl_c) as process:
        while not output.exists() and process.poll() is None:
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
    assert process.returncode == 130
    assert hycolor.verify(examples / "random.col", output)


def default_ctrl_c():
    """A shell makes the jobs that it starts in the background ignore Ctrl-C."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
